import type { Timings } from '../measure/rounds';
import type { TargetResult } from '../targets';
import type { Scenario } from '../scenarios/scenario';

export interface Result extends Pick<Scenario, 'section' | 'name' | 'wide'> {
  readonly timings: Timings;
  readonly targetResults: readonly TargetResult[];
}

/** The columns of the tables, and the bars of the chart. */
export const CONTENDERS = ['decaflog', 'hand-written', 'Log4j', 'pino', 'winston', 'log4js', 'LogTape'];

/** The geometric mean of the rates, relative to pino, of all kinds of call in one format. NaN if there are none. */
export function meanRate(results: readonly Result[], format: string): number {
  const calls = results.filter(({ section, name }) => section === 'calls' && name.endsWith(format));
  return Math.exp(calls.reduce((sum, { targetResults }) => sum + Math.log(targetResults[0]!.value!), 0) / calls.length);
}

export const round = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(nanos: number): string {
  if (nanos < 1e4) return `${round(nanos)} ns`;
  return nanos < 1e6 ? `${round(nanos / 1e3)} µs` : `${round(nanos / 1e6)} ms`;
}
