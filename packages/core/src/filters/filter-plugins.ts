import type { Plugin } from '../plugins/define-plugin';
import { burstFilter } from './burst-filter';
import { denyAllFilter } from './deny-all-filter';
import { dynamicThresholdFilter } from './dynamic-threshold-filter';
import { levelMatchFilter } from './level-match-filter';
import { levelRangeFilter } from './level-range-filter';
import { mapFilter } from './map-filter';
import { markerFilter } from './marker-filter';
import { mutableThreadContextMapFilter } from './mutable-thread-context-map-filter';
import { noMarkerFilter } from './no-marker-filter';
import { regexFilter } from './regex-filter';
import { scriptFilter } from './script-filter';
import { stringMatchFilter } from './string-match-filter';
import { structuredDataFilter } from './structured-data-filter';
import { threadContextMapFilter } from './thread-context-map-filter';
import { timeFilter } from './time-filter';

/** All but Filters and ThresholdFilter, which are loaded with the rest of what most files have. */
export const filterPlugins: readonly Plugin[] = [
  burstFilter,
  denyAllFilter,
  dynamicThresholdFilter,
  levelMatchFilter,
  levelRangeFilter,
  mapFilter,
  markerFilter,
  mutableThreadContextMapFilter,
  noMarkerFilter,
  regexFilter,
  scriptFilter,
  stringMatchFilter,
  structuredDataFilter,
  threadContextMapFilter,
  timeFilter,
];
