import type { Figures } from '../measure/race';
import type { Verdict } from '../targets';
import type { Work } from '../works';

export interface Result extends Pick<Work, 'section' | 'name' | 'wide'> {
  readonly figures: Figures;
  readonly verdicts: readonly Verdict[];
}

/** The columns of the tables, and the bars of the chart. */
export const CONTENDERS = ['decaflog', 'hand-written', 'Log4j', 'pino', 'winston', 'log4js', 'LogTape'];

export const round = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(nanos: number): string {
  if (nanos < 1e4) return `${round(nanos)} ns`;
  return nanos < 1e6 ? `${round(nanos / 1e3)} µs` : `${round(nanos / 1e6)} ms`;
}

export const outcome = ({ measured, met }: Verdict): string =>
  measured === undefined ? 'not run' : `${measured}${met ? '' : ', **missed**'}`;
