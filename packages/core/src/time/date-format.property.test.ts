import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { compileDateFormat } from './date-format';

const instants = fc.integer({ min: Date.UTC(1980, 0), max: Date.UTC(2080, 0) });
const zones = fc.constantFrom('UTC', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe');
const letters = fc.constantFrom(..."GuyDMLdgQqYwWEecFaBhKkHmsSAnNVvzOXxZTp'[ -");
const runs = fc.tuple(letters, fc.integer({ min: 1, max: 6 })).map(([letter, count]) => letter.repeat(count));

test('any date pattern prints, or is refused by name', () => {
  checkProperty(
    fc.property(fc.array(runs, { maxLength: 3 }), zones, instants, (pieces, zone, millis) => {
      const pattern = pieces.join('');
      let format: (millis: number) => string;
      try {
        format = compileDateFormat(pattern, { zone, locale: 'en' });
      } catch (error) {
        return void expect((error as Error).message).toContain(`date pattern "${pattern}"`);
      }
      expect(format(millis)).not.toMatch(/NaN|undefined/);
    }),
  );
});

test('dates and ISO weeks agree with Luxon', () => {
  checkProperty(
    fc.property(zones, instants, (zone, millis) => {
      expect(compileDateFormat('yyyy-MM-dd HH:mm:ss.SSSxxx D YYYY-ww-e', { zone, locale: 'de-DE' })(millis)).toBe(
        DateTime.fromMillis(millis, { zone, locale: 'en' }).toFormat('yyyy-MM-dd HH:mm:ss.SSSZZ o kkkk-WW-E'),
      );
    }),
  );
});
