// The filters. Filters and ThresholdFilter are in essentials.ts, since most files have no others.
export { burstFilter } from '../filters/burst-filter';
export { denyAllFilter } from '../filters/deny-all-filter';
export { dynamicThresholdFilter } from '../filters/dynamic-threshold-filter';
export { levelMatchFilter } from '../filters/level-match-filter';
export { levelRangeFilter } from '../filters/level-range-filter';
export { mapFilter } from '../filters/map-filter';
export { markerFilter } from '../filters/marker-filter';
export { mutableThreadContextMapFilter } from '../filters/mutable-thread-context-map-filter';
export { noMarkerFilter } from '../filters/no-marker-filter';
export { regexFilter } from '../filters/regex-filter';
export { scriptFilter } from '../filters/script-filter';
export { stringMatchFilter } from '../filters/string-match-filter';
export { structuredDataFilter } from '../filters/structured-data-filter';
export { threadContextMapFilter } from '../filters/thread-context-map-filter';
export { timeFilter } from '../filters/time-filter';
