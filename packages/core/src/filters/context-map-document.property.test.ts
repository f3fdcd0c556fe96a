import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { LocatedError } from '../status/problem';
import { readContextMapDocument } from './context-map-document';

const read = (text: string | Uint8Array) => readContextMapDocument(Buffer.from(text), 'a.json', () => {});
const lists = fc.dictionary(fc.string(), fc.array(fc.string(), { minLength: 1 }));

test('values come back as they were written', () => {
  checkProperty(
    fc.property(lists, (configs) => {
      expect([...read(JSON.stringify({ configs }))]).toEqual(Object.entries(configs));
    }),
  );
});

test('comments are skipped, and numbers keep their digits', () => {
  const text = `// Who gets DEBUG
    {"configs": { /* "user": ["bob"], */ "user": ["a//b", 12345678901234567890, 1.50] // until Friday
    }}`;
  expect([...read(text)]).toEqual([['user', ['a//b', '12345678901234567890', '1.50']]]);
});

test('anything else is read, or refused with a place', () => {
  const damaged = fc.tuple(lists, fc.nat(60), fc.string()).map(([configs, at, noise]) => {
    const text = JSON.stringify({ configs }, null, 1);
    return text.slice(0, at) + noise + text.slice(at + 1);
  });
  checkProperty(
    fc.property(fc.oneof(damaged, fc.json(), fc.uint8Array()), (input) => {
      try {
        read(input);
      } catch (error) {
        expect(error).toBeInstanceOf(LocatedError);
      }
    }),
  );
});
