import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { BufferedText } from './buffered-text';

const BUFFERS = [0, 1, 2];
// With few distinct records that mostly go to all buffers, the buffers often share a string and then diverge.
const step = fc.record({
  record: fc.constantFrom('', 'a\n', 'b\n', 'a record that is long enough to be linked\n'),
  to: fc.oneof(fc.constant(BUFFERS), fc.shuffledSubarray(BUFFERS)),
  then: fc.constantFrom('', '', '', '', 'take', 'clear'),
  by: fc.subarray(BUFFERS),
});

test('each buffer returns its own records, whatever the others received', () => {
  checkProperty(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const buffers = BUFFERS.map(() => ({ text: new BufferedText(), expected: '' }));
      for (const { record, to, then, by } of steps) {
        for (const buffer of to.map((index) => buffers[index]!)) {
          buffer.text.add(record);
          expect(buffer.text.length).toBe((buffer.expected += record).length);
        }
        for (const buffer of then ? by.map((index) => buffers[index]!) : []) {
          if (then === 'take') expect(buffer.text.take()).toBe(buffer.expected);
          else buffer.text.clear();
          buffer.expected = '';
        }
      }
      for (const { text, expected } of buffers) expect(text.take()).toBe(expected);
    }),
  );
});
