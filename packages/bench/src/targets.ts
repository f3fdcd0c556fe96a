import type { Figures } from './measure/race';

export interface Verdict {
  readonly target: string;
  /** Undefined if a contender was absent. */
  readonly measured?: string;
  readonly met?: boolean;
}

export type Target = (figures: Figures) => Verdict;

/** The median of a contender; of its quickest setting, if it ran as `name (setting)`. */
export function timeOf(figures: Figures, name: string): number | undefined {
  const own = Object.entries(figures).filter(([key]) => key === name || key.startsWith(`${name} (`));
  return own.length > 0 ? Math.min(...own.map(([, { median }]) => median)) : undefined;
}

function bound(
  target: string,
  unit: string,
  measure: (time: (name: string) => number) => number,
  holds: (value: number) => boolean,
): Target {
  return (figures) => {
    const value = measure((name) => timeOf(figures, name) ?? NaN);
    return Number.isNaN(value) ? { target } : { target, measured: `${value.toFixed(2)} ${unit}`, met: holds(value) };
  };
}

export const rateAtLeast = (factor: number, rival: string): Target =>
  bound(
    `≥ ${factor} × the rate of ${rival}`,
    '×',
    (time) => time(rival) / time('decaflog'),
    (value) => value >= factor,
  );

export const withinNanosOf = (nanos: number, rival: string): Target =>
  bound(
    `≤ ${nanos} ns more than ${rival}`,
    'ns',
    (time) => time('decaflog') - time(rival),
    (value) => value <= nanos,
  );

export const timeAtMost = (factor: number, ...parts: string[]): Target =>
  bound(
    `≤ ${factor} × the time of ${parts.join(' + ')}`,
    '×',
    (time) => time('decaflog') / parts.reduce((sum, part) => sum + time(part), 0),
    (value) => value <= factor,
  );

export const millisAtMost = (millis: number): Target =>
  bound(
    `≤ ${millis} ms`,
    'ms',
    (time) => time('decaflog') / 1e6,
    (value) => value <= millis,
  );
