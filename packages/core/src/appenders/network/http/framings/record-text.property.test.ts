import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { LogEvent } from '../../../../events/log-event';
import { Level } from '../../../../levels/level';
import { jsonDocument } from './record-text';

const documentOf = (text: string): string =>
  jsonDocument({ format: () => text }, new LogEvent('a', Level.INFO, undefined, ''));

test('any output of a layout becomes one JSON object on one line', () => {
  const unit = fc.constantFrom(...'{}[]":,\\\n\r\0\t 1a\u2028\ufeff\u00a0', '{}', '{"a":1}', '\ud800');
  checkProperty(
    fc.property(fc.string({ unit, maxLength: 8 }), (text) => {
      const document = Buffer.from(documentOf(text)).toString();
      expect(document).toMatch(/^\{[^\r\n\0]*\}$/);
      expect(() => JSON.parse(document)).not.toThrow();
    }),
    3000,
  );
});

test('a JSON object keeps its value, however it is indented and terminated', () => {
  const objects = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }));
  checkProperty(
    fc.property(objects, fc.nat(3), fc.constantFrom('', '\n', '\r\n', '\0', '\n\0'), (object, indent, end) => {
      const document = documentOf(JSON.stringify(object, null, indent) + end);
      expect(JSON.stringify(JSON.parse(document))).toBe(JSON.stringify(object));
    }),
    300,
  );
});
