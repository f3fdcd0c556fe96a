import { checkProperty } from '@decaflog/test-support/property';
import { getLogger, MarkerManager, ThreadContext } from 'decaflog';
import fc from 'fast-check';
import { AWKWARD_VALUES, awkwardText } from '../fixtures/awkward-values';
import { withLayout } from '../fixtures/layout-setup';
import { removeColors } from './styles';

const steering = fc.constantFrom('\x1b[8m', '\x1b]0;title\x07', '\x9b2J', '\x1b\x1b[0m[2J', '\b', '\u202e');
const text = fc.array(fc.oneof(awkwardText, steering), { maxLength: 3 }).map((parts) => parts.join(''));

/** Each value is wrapped in a function, because a test runner cannot print some of them. */
const makers = fc.oneof(
  fc.constantFrom(...Object.values(AWKWARD_VALUES)),
  fc
    .anything({ key: text, values: [text, fc.double(), fc.bigInt()], withMap: true, withSet: true, maxDepth: 3 })
    .map((value) => () => value),
  text.map((said) => () => {
    const stack = `Error\n    at ${said} (${said}:1:1)`;
    return Object.assign(new Error(said, { cause: said }), { name: said, stack, [`key${said}`]: said });
  }),
);

test.each(['never', 'always'])('with color="%s", no value fails, steers the terminal or forges a line', (color) => {
  const { take, status } = withLayout(`<PrettyLayout color="${color}" datePattern="'TIME'"/>`);
  checkProperty(
    fc.property(text, makers, (said, make) => {
      const log = getLogger(said);
      ThreadContext.run({ [said]: make() }, () => {
        ThreadContext.push(said);
        log.warn(MarkerManager.getMarker(said), said);
      });
      log.info({ [`key${said}`]: make(), nested: [make()] });
      log.info(make());
      log.error('{}', said, new Error(said, { cause: make() }));

      const records = take();
      expect(records).toHaveLength(4);
      for (const record of records) {
        // The code that hides text is one that the layout never uses itself.
        expect(record).not.toContain('\x1b[8m');
        const lines = (color === 'always' ? removeColors(record) : record).split(/\r?\n/);
        expect(lines.filter((line) => /^\S/.test(line))).toEqual([expect.stringMatching(/^TIME /)]);
        expect(lines.join('').replaceAll('\t', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
      }
    }),
  );
  expect(status.filter((message) => message.startsWith('ERROR'))).toEqual([]);
});

test('every key and number of a nested value is printed', () => {
  const { log, take } = withLayout('<PrettyLayout datePattern=""/>');
  const key = fc.stringMatching(/^k[a-z]{0,40}$/);
  checkProperty(
    fc.property(fc.anything({ key, values: [fc.nat()], maxDepth: 5 }), (value) => {
      log.info({ value }, 'x');
      const tokens = (printed: string) => printed.match(/k[a-z]*|\d+/g);
      expect(tokens(take().join(''))).toEqual(tokens(JSON.stringify(value)));
    }),
  );
});
