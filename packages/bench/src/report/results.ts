import type { Timings } from '../measure/rounds';
import type { TargetResult } from '../targets';
import type { Scenario } from '../scenarios';

export interface Result extends Pick<Scenario, 'section' | 'name' | 'wide'> {
  readonly timings: Timings;
  readonly targetResults: readonly TargetResult[];
}

/** The columns of the tables, and the bars of the chart. */
export const CONTENDERS = ['decaflog', 'hand-written', 'Log4j', 'pino', 'winston', 'log4js', 'LogTape'];

export const round = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(nanos: number): string {
  if (nanos < 1e4) return `${round(nanos)} ns`;
  return nanos < 1e6 ? `${round(nanos / 1e3)} µs` : `${round(nanos / 1e6)} ms`;
}
