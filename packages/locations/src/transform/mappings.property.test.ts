import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { identityMappings, positionFinder, shiftMappings } from './mappings';

test('after insertions, each word is still mapped to where it was', () => {
  const word = fc.record({
    space: fc.constantFrom(' ', '\n', '\r\n', '\n\n', '\u2028', ' '.repeat(1100)),
    inserted: fc.oneof(fc.constant(0), fc.nat(2000)),
  });
  checkProperty(
    fc.property(fc.array(word), (words) => {
      let [before, after] = ['', ''];
      const offsets = words.map(({ space, inserted }) => {
        before += `${space}w`;
        after += `${space}${'-'.repeat(inserted)}w`;
        return { old: before.length - 1, moved: after.length - 1, length: inserted };
      });
      const [inBefore, inAfter] = [positionFinder(before), positionFinder(after)];
      const shifts = offsets.map(({ old, length }) => ({ ...inBefore(old), length }));
      const mappings = shiftMappings(identityMappings(before), shifts);
      const map = new SourceMap({ version: 3, sources: ['a.js'], mappings } as SourceMapPayload);
      for (const { old, moved } of offsets) {
        const { line, column } = inAfter(moved);
        const entry = map.findEntry(line, column) as SourceMapping;
        expect([entry.generatedColumn, entry.originalLine, entry.originalColumn]).toEqual([
          column,
          line,
          inBefore(old).column,
        ]);
      }
    }),
  );
});
