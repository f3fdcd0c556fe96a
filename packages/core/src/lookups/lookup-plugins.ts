import type { Plugin } from '../plugins/define-plugin';
import { bundleLookup } from './bundle-lookup';
import { dateLookup } from './date-lookup';
import { contextLookup, eventLookup, mapLookup, markerLookup, structuredDataLookup } from './event-lookups';
import { environmentLookup, log4jLookup, mainLookup, systemLookup } from './host-lookups';
import { javaLookup } from './java-lookup';
import { jvmOnlyLookups } from './jvm-only-lookups';
import { springLookup } from './spring-lookup';
import { base64Lookup, lowerLookup, upperLookup } from './text-lookups';

export const lookupPlugins: readonly Plugin[] = [
  systemLookup,
  environmentLookup,
  contextLookup,
  dateLookup,
  eventLookup,
  mapLookup,
  structuredDataLookup,
  markerLookup,
  lowerLookup,
  upperLookup,
  base64Lookup,
  log4jLookup,
  mainLookup,
  bundleLookup,
  javaLookup,
  springLookup,
  ...jvmOnlyLookups,
];
