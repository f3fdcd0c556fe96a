import { rateAtLeast } from '../targets';
import { lines } from './lines';
import {
  disabled,
  http,
  rejectedByFilter,
  rollover,
  sampledOut,
  scaling,
  startUp,
  withLineNumber,
  withTransformedSite,
} from './other';
import type { Scenario } from './scenario';
import { CALL_NAMES, FORMATS, heldEvent, mix, MIX_OUTPUTS, oneKindOfCall } from './service-calls';

export const SCENARIOS: readonly Scenario[] = [
  ...MIX_OUTPUTS.flatMap((output) => FORMATS.map((format) => mix(format, output))),
  ...CALL_NAMES.flatMap((call) => FORMATS.map((format) => oneKindOfCall(format, call))),
  ...[false, true].flatMap((wide) => [
    lines(wide, 'text', false, rateAtLeast(0.85, 'hand-written')),
    lines(wide, 'JSON', false, rateAtLeast(1.2, 'pino'), rateAtLeast(1, 'Log4j')),
    lines(wide, 'text', true, rateAtLeast(4, 'pino'), rateAtLeast(1, 'Log4j')),
    lines(wide, 'JSON', true, rateAtLeast(3, 'pino'), rateAtLeast(1, 'Log4j')),
    disabled(wide),
    rejectedByFilter(wide),
    sampledOut(wide),
    withLineNumber(wide, false),
    withLineNumber(wide, true),
    withTransformedSite(wide),
    startUp(wide),
    http(wide, false),
    http(wide, true),
  ]),
  heldEvent(),
  rollover(),
  scaling('events', 5_000_000),
  scaling('loggers', 10_000),
  scaling('archives', 2000),
  // This runs last, so that deleting its thousands of files does not slow down another scenario.
  scaling('routes', 10_000),
];
