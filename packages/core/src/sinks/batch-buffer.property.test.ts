import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { BatchBuffer } from './batch-buffer';

const record = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ minLength: 1 }).map((text) => text.repeat(900)),
  fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes)),
);

test('a batch gives the bytes of its records, their exact size, and how many a short write delivered', () => {
  const batch = new BatchBuffer();
  checkProperty(
    fc.property(fc.array(record), fc.nat(), (records, seed) => {
      batch.clear();
      let size = 0;
      const ends = records.map((each) => {
        batch.add(each);
        return (size += Buffer.byteLength(each));
      });
      expect([batch.exceeds(size - 1), batch.exceeds(size)]).toEqual([true, false]);
      expect(batch.bytes().equals(Buffer.concat(records.map((each) => Buffer.from(each))))).toBe(true);
      for (const cut of [seed % (size + 1), ...ends, ...ends.map((end) => end - 1)])
        expect(batch.countWithin(cut)).toBe(ends.filter((end) => end <= cut).length);
    }),
  );
});

test('a lone surrogate becomes a question mark, as in Java', () => {
  const batch = new BatchBuffer();
  batch.add('a\ud800b\u{1f600}\udc00');
  expect(batch.bytes().toString()).toBe('a?b\u{1f600}?');
});
