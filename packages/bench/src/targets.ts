import { medianOf, type Timing, type Timings } from './measure/rounds';

export interface TargetResult {
  /** The goal in words. It is printed on the terminal, and not in the docs. */
  readonly target: string;
  /** What `measured` is, for the docs' table of ratios. Undefined if it does not compare contenders. */
  readonly comparison?: string;
  /** Undefined if a contender did not run. */
  readonly value?: number;
  /** `value` with its unit. */
  readonly measured?: string;
  /** Undefined if there is no value, or no limit for it. */
  readonly met?: boolean;
}

export type Target = (timings: Timings) => TargetResult;

interface TargetDefinition extends Pick<TargetResult, 'target' | 'comparison'> {
  readonly unit: string;
  /** Computes the value for one turn. `time` returns a contender's nanoseconds in that turn. */
  measure(time: (name: string) => number): number;
  isMet?(value: number): boolean;
}

/** A contender may run with several settings, each under the name `name (setting)`. */
const settingsOf = (timings: Timings, name: string): Timing[] =>
  Object.entries(timings).flatMap(([key, timing]) => (key === name || key.startsWith(`${name} (`) ? [timing] : []));

/** The median time of a contender's fastest setting. */
export function timeOf(timings: Timings, name: string): number | undefined {
  const settings = settingsOf(timings, name);
  return settings.length > 0 ? Math.min(...settings.map(({ median }) => median)) : undefined;
}

/** A contender's time in each turn, with the setting that does best against decaflog. */
function timesOf(timings: Timings, name: string): readonly number[] | undefined {
  const ratio = ({ times }: Timing): number =>
    medianOf(times.map((time, turn) => time / timings.decaflog!.times[turn]!));
  return settingsOf(timings, name).sort((a, b) => ratio(a) - ratio(b))[0]?.times;
}

/**
 * Compares the contenders within each turn, and takes the median of the results. Comparing their medians would be
 * unfair on a machine whose speed varies: one median could come from a fast period and the other from a slow one.
 */
function defineTarget({ unit, measure, isMet, ...labels }: TargetDefinition): Target {
  return (timings) => {
    const inTurn = (turn: number): number => measure((name) => timesOf(timings, name)?.[turn] ?? NaN);
    const value = medianOf(timings.decaflog!.times.map((_, turn) => inTurn(turn)));
    return Number.isNaN(value)
      ? labels
      : { ...labels, value, measured: `${value.toFixed(2)} ${unit}`, met: isMet?.(value) };
  };
}

export const rateAtLeast = (factor: number, competitor: string): Target =>
  defineTarget({
    target: `≥ ${factor} × the rate of ${competitor}`,
    comparison: `rate, relative to ${competitor}`,
    unit: '×',
    measure: (time) => time(competitor) / time('decaflog'),
    isMet: (value) => value >= factor,
  });

export const withinNanosOf = (nanos: number, competitor: string): Target =>
  defineTarget({
    target: `≤ ${nanos} ns more than ${competitor}`,
    comparison: `extra time, compared with ${competitor}`,
    unit: 'ns',
    measure: (time) => time('decaflog') - time(competitor),
    isMet: (value) => value <= nanos,
  });

function relativeTime(parts: readonly string[]): TargetDefinition {
  const comparison = `time, relative to ${parts.join(' + ')}`;
  return {
    target: comparison,
    comparison,
    unit: '×',
    measure: (time) => time('decaflog') / parts.reduce((sum, part) => sum + time(part), 0),
  };
}

/** A ratio that is reported, and has no limit. */
export const timeRelativeTo = (...parts: string[]): Target => defineTarget(relativeTime(parts));

export const timeAtMost = (factor: number, ...parts: string[]): Target =>
  defineTarget({
    ...relativeTime(parts),
    target: `≤ ${factor} × the time of ${parts.join(' + ')}`,
    isMet: (value) => value <= factor,
  });

export const millisAtMost = (millis: number): Target =>
  defineTarget({
    target: `≤ ${millis} ms`,
    unit: 'ms',
    measure: (time) => time('decaflog') / 1e6,
    isMet: (value) => value <= millis,
  });
