import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import * as format from './format';

const MARKER = Buffer.from('9f3a61c407d2e85b', 'hex');
const OTHER_MARKER = Buffer.from('0123456789abcdef', 'hex');

const bytes = fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array));
/** A body may itself look like a record of another file, since anything can be logged. */
const body = fc.oneof(
  bytes,
  bytes.map((inner) => format.encodeRecords([{ fields: '', body: inner }], OTHER_MARKER)),
);
const records = fc.array(fc.record({ fields: fc.string({ unit: 'grapheme' }), body }), { maxLength: 8 });

function readAll(file: Buffer): format.StoredRecord[] {
  const found = [];
  for (let next = format.readRecord(file, 0, MARKER); next; next = format.readRecord(file, next.end, MARKER))
    found.push({ fields: next.fields, body: next.body });
  return found;
}

test('after damage and a cut, exactly the records whose bytes are unchanged are read', () => {
  checkProperty(
    fc.property(records, fc.array(fc.tuple(fc.nat(), bytes), { maxLength: 3 }), fc.nat(60), (written, damages, cut) => {
      const original = format.encodeRecords(written, MARKER);
      const file = Buffer.from(original.subarray(0, Math.max(0, original.length - cut)));
      for (const [position, damage] of damages) damage.copy(file, position % (file.length + 1));
      let end = 0;
      const intact = written.filter((record) => {
        const start = end;
        end += format.storedSize(record);
        return file.subarray(start, end).equals(original.subarray(start, end));
      });
      expect(readAll(file)).toEqual(intact);
    }),
    1000,
  );
});

test('bytes that were never written as records give none, even with the marker among them', () => {
  checkProperty(
    fc.property(fc.array(fc.oneof(bytes, fc.constant(MARKER), fc.constant(Buffer.alloc(12)))), (pieces) => {
      expect(readAll(Buffer.concat(pieces))).toEqual([]);
    }),
  );
});

test('a damaged checkpoint never skips a record', () => {
  checkProperty(
    fc.property(
      fc.integer({ min: 8, max: 2 ** 31 }),
      fc.nat(7),
      fc.integer({ min: 1, max: 255 }),
      (offset, at, bits) => {
        const checkpoint = format.encodeCheckpoint(offset);
        expect(format.readCheckpoint(checkpoint)).toBe(offset);
        expect(format.readCheckpoint(checkpoint.subarray(0, at))).toBe(format.CHECKPOINT_BYTES);
        checkpoint[at]! ^= bits;
        expect(format.readCheckpoint(checkpoint)).toBe(format.CHECKPOINT_BYTES);
      },
    ),
  );
});
