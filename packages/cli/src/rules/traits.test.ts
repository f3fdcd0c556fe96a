import { definePlugin, level, type Plugin } from '@decaflog/core/plugins';
import { Level, matchResults, registerPlugin } from 'decaflog';
import { findingsOf, LAYOUT } from '../fixtures/findings';

function declareFilter(name: string, traits: Plugin['traits']): void {
  registerPlugin(
    definePlugin({
      kind: 'filter',
      name,
      attributes: { ceiling: level('The most severe level that matches').default(Level.INFO), ...matchResults },
      traits,
      create: ({ ceiling, onMatch, onMismatch }) => ({
        filter: (event) => (event.level.intLevel >= ceiling.intLevel ? onMatch : onMismatch),
      }),
    }),
  );
}

const rulesFor = (filters: string): string[] =>
  findingsOf({ inAppender: `${LAYOUT}<Filters>${filters}</Filters>` }).map(({ rule }) => rule);

test('check understands a new filter from its declaration alone', () => {
  declareFilter('CeilingFilter', { decidesBy: 'level' });
  expect(rulesFor('<CeilingFilter/>')).toEqual([]);
  expect(rulesFor('<CeilingFilter onMatch="ACCEPT"/><MarkerFilter marker="A"/>')).toEqual(['unreachable-filter']);
  expect(rulesFor('<CeilingFilter ceiling="DEBUG"/><ThresholdFilter level="WARN"/>')).toEqual(['filter-denies-all']);
});

test('check assumes nothing about a filter without traits', () => {
  declareFilter('OpaqueFilter', undefined);
  expect(rulesFor('<OpaqueFilter onMatch="ACCEPT"/><MarkerFilter marker="A"/>')).toEqual([]);
});
