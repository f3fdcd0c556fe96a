import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { HeldText } from './held-text';

const HOLDERS = [0, 1, 2];
// Few records, and mostly all holders, so that they often share a text and then part.
const step = fc.record({
  record: fc.constantFrom('', 'a\n', 'b\n', 'a record that is long enough to be linked\n'),
  to: fc.oneof(fc.constant(HOLDERS), fc.shuffledSubarray(HOLDERS)),
  then: fc.constantFrom('', '', '', '', 'take', 'clear'),
  by: fc.subarray(HOLDERS),
});

test('each holder gives its own records, whatever the others were given', () => {
  checkProperty(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const holders = HOLDERS.map(() => ({ held: new HeldText(), expected: '' }));
      for (const { record, to, then, by } of steps) {
        for (const holder of to.map((index) => holders[index]!)) {
          holder.held.add(record);
          expect(holder.held.length).toBe((holder.expected += record).length);
        }
        for (const holder of then ? by.map((index) => holders[index]!) : []) {
          if (then === 'take') expect(holder.held.take()).toBe(holder.expected);
          else holder.held.clear();
          holder.expected = '';
        }
      }
      for (const { held, expected } of holders) expect(held.take()).toBe(expected);
    }),
  );
});
