import type { Formatter } from './converter';

/**
 * The inputs that a segment's output depends on, as bits. They decide which cache the segment gets. `event` stands for
 * any other field of the event. `anything` also covers state outside the event, such as a counter, a lookup or user
 * code.
 */
export const Reads = { nothing: 0, level: 1, logger: 2, time: 4, site: 8, event: 16, anything: 32 } as const;

/** A literal or a converter of a pattern, compiled. */
export interface Segment {
  readonly format: Formatter;
  readonly reads: number;
  /** For `%notEmpty`: what it prints when it has no value. Undefined for literal text and line ends. */
  readonly empty: string | undefined;
  readonly handlesThrowable: boolean;
  /** As `Layout.requiresLocation`. It is undefined for a user's converter. */
  readonly requiresLocation: boolean | undefined;
}

export const literalSegment = (text: string): Segment => ({
  format: () => text,
  reads: Reads.nothing,
  empty: undefined,
  handlesThrowable: false,
  requiresLocation: false,
});

/** True if any of `items` requires the call site, false if none does, and undefined if that is not known. */
export function anyRequiresLocation(items: readonly Pick<Segment, 'requiresLocation'>[]): boolean | undefined {
  const answers = items.map((item) => item.requiresLocation);
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** The output of a formatter that has no inputs, and can therefore be called without an event. */
export const constantText = (format: Formatter): string => (format as () => string)();
