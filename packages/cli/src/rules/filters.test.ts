import { LAYOUT, REF, testRule, type Snippets } from '../fixtures/findings';

const filter = (name: string, attributes: string, results: string, inside = ''): string => {
  const [onMatch, onMismatch] = results.split('/');
  return `<${name} ${attributes} onMatch="${onMatch}" onMismatch="${onMismatch}">${inside}</${name}>`;
};
const threshold = (level: string, results: string) => filter('ThresholdFilter', `level="${level}"`, results);
const marker = (results: string) => filter('MarkerFilter', 'marker="AUDIT"', results);
const dynamic = filter(
  'DynamicThresholdFilter',
  'key="user"',
  'ACCEPT/NEUTRAL',
  '<KeyValuePair key="ada" value="DEBUG"/>',
);
const chain = (...filters: string[]): Snippets => ({ inAppender: `${LAYOUT}<Filters>${filters.join('')}</Filters>` });

testRule(
  'sibling-filters',
  [[{ inAppender: LAYOUT + threshold('WARN', 'NEUTRAL/DENY') + marker('NEUTRAL/DENY') }, '<MarkerFilter> is ignored']],
  [chain(threshold('WARN', 'NEUTRAL/DENY'), marker('NEUTRAL/DENY')), { top: marker('ACCEPT/NEUTRAL') + dynamic }],
);

testRule(
  'empty-level-range',
  [[chain('<LevelRangeFilter minLevel="DEBUG" maxLevel="ERROR"/>'), 'write minLevel="ERROR" maxLevel="DEBUG"']],
  [chain('<LevelRangeFilter minLevel="ERROR" maxLevel="DEBUG"/>')],
);

testRule(
  'unreachable-filter',
  [
    [chain(threshold('INFO', 'ACCEPT/DENY'), threshold('WARN', 'DENY/NEUTRAL')), 'write onMatch="NEUTRAL" there'],
    [{ top: marker('ACCEPT/DENY') + dynamic }, '<DynamicThresholdFilter> is never asked'],
    [chain('<DenyAllFilter/>', marker('ACCEPT/NEUTRAL')), 'change the order'],
    [chain(marker('ACCEPT/ACCEPT'), threshold('WARN', 'DENY/NEUTRAL')), '<ThresholdFilter> is never asked'],
  ],
  [
    chain(threshold('WARN', 'DENY/NEUTRAL'), threshold('INFO', 'ACCEPT/DENY')),
    chain(
      filter('MapFilter', '', 'ACCEPT/DENY', '<KeyValuePair key="a" value="b"/>'),
      threshold('WARN', 'NEUTRAL/DENY'),
    ),
    chain(marker('${sys:audit:-ACCEPT}/DENY'), threshold('WARN', 'NEUTRAL/DENY')),
    chain(marker('ACCEPT/DENY'), '<DenyAllFilter/>'),
  ],
);

testRule(
  'ineffective-filter',
  [
    [chain(threshold('WARN', 'ACCEPT/NEUTRAL')), 'write DENY for what should be dropped'],
    [{ top: marker('NEUTRAL/NEUTRAL') }, 'never changes a result'],
    [chain(threshold('WARN', 'NEUTRAL/DENY'), threshold('INFO', 'NEUTRAL/DENY')), 'decide the same without it'],
    [{ ...chain(marker('ACCEPT/NEUTRAL')), level: 'TRACE' }, 'only lets an event pass'],
  ],
  [
    { top: threshold('WARN', 'ACCEPT/NEUTRAL') },
    chain(marker('ACCEPT/NEUTRAL'), threshold('WARN', 'NEUTRAL/DENY')),
    chain(threshold('TRACE', 'ACCEPT/DENY')),
    chain(threshold('WARN', 'NEUTRAL/DENY'), threshold('${sys:least:-INFO}', 'NEUTRAL/DENY')),
  ],
);

testRule(
  'filter-denies-all',
  [
    [chain(marker('NEUTRAL/DENY'), '<DenyAllFilter/>'), 'write ACCEPT for what should pass'],
    [chain('<MarkerFilter marker="NOISE" onMatch="DENY"/>'), 'onMatch="DENY" and onMismatch="DENY"'],
  ],
  [
    chain(marker('ACCEPT/NEUTRAL'), '<DenyAllFilter/>'),
    chain('<DenyAllFilter/>'),
    chain('<ThresholdFilter level="OFF"/>'),
  ],
);

testRule(
  'accept-cannot-lift-level',
  [
    [{ inRoot: REF + marker('ACCEPT/NEUTRAL') }, 'less severe than INFO are dropped before'],
    [{ inRoot: REF + threshold('DEBUG', 'ACCEPT/DENY') }, 'directly under <Configuration>'],
    [chain(dynamic), '<DynamicThresholdFilter>'],
    [chain(threshold('DEBUG', 'ACCEPT/NEUTRAL')), '<ThresholdFilter>'],
  ],
  [
    { top: dynamic },
    { inRoot: REF + marker('ACCEPT/DENY') },
    chain(threshold('DEBUG', 'ACCEPT/DENY')),
    { loggers: '<Logger name="a" level="TRACE"/>', inRoot: REF + threshold('DEBUG', 'ACCEPT/DENY') },
  ],
);
