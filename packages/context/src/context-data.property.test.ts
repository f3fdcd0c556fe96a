import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { ContextData } from './context-data';

const entries = fc.array(
  fc.tuple(fc.constantFrom('a', 'B', 'ab', '10', '9', '', '__proto__'), fc.oneof(fc.nat(), fc.constant({}))),
);
const forms = fc.constantFrom(
  (pairs: [string, unknown][]) => new Map(pairs),
  (pairs: [string, unknown][]) => Object.fromEntries(pairs),
  (pairs: [string, unknown][]) => ContextData.EMPTY.with(new Map(pairs)),
);

test('entries stay sorted by key, and the last value for a key wins', () => {
  const property = fc.property(fc.array(fc.tuple(entries, forms)), (steps) => {
    const data = steps.reduce((all, [pairs, form]) => all.with(form(pairs)), ContextData.EMPTY);
    const expected = new Map(steps.flatMap(([pairs]) => pairs));
    expect(data.keys).toEqual([...expected.keys()].sort());
    expect(data.values).toEqual(data.keys.map((key) => expected.get(key)));
    if (data.flat) expect(data.values.filter((value) => typeof value === 'object')).toEqual([]);
  });
  checkProperty(property);
});
