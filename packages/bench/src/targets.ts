import { medianOf, type Figure, type Figures } from './measure/race';

export interface Verdict {
  readonly target: string;
  /** Undefined if a contender was absent. */
  readonly measured?: string;
  readonly met?: boolean;
}

export type Target = (figures: Figures) => Verdict;

/** A contender may run several times, as `name (setting)`. */
const settingsOf = (figures: Figures, name: string): Figure[] =>
  Object.entries(figures).flatMap(([key, figure]) => (key === name || key.startsWith(`${name} (`) ? [figure] : []));

/** The median of a contender's quickest setting. */
export function timeOf(figures: Figures, name: string): number | undefined {
  const settings = settingsOf(figures, name);
  return settings.length > 0 ? Math.min(...settings.map(({ median }) => median)) : undefined;
}

/** A contender's times, in the setting that does best against decaflog. */
function timesOf(figures: Figures, name: string): readonly number[] | undefined {
  const share = ({ times }: Figure): number => medianOf(times.map((time, at) => time / figures.decaflog!.times[at]!));
  return settingsOf(figures, name).sort((a, b) => share(a) - share(b))[0]?.times;
}

/** Compares within each turn. On a machine that has a quick and a slow speed, two medians may fall on different ones. */
function bound(
  target: string,
  unit: string,
  measure: (time: (name: string) => number) => number,
  holds: (value: number) => boolean,
): Target {
  return (figures) => {
    const inTurn = (at: number): number => measure((name) => timesOf(figures, name)?.[at] ?? NaN);
    const value = medianOf(figures.decaflog!.times.map((_, at) => inTurn(at)));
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
