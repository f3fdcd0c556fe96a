import type { Formatter } from './converter';

/**
 * What a part's text depends on, as bits. Text that depends on little is worked out once and kept.
 * `event` is any other field of the event; `anything` is also a counter, a lookup or a user's code.
 */
export const Reads = { nothing: 0, level: 1, logger: 2, time: 4, site: 8, event: 16, anything: 32 } as const;

/** A literal or a converter of a pattern, compiled. */
export interface Part {
  readonly format: Formatter;
  readonly reads: number;
  /** For `%notEmpty`: what it prints when it has no value. Undefined for literal text and line ends. */
  readonly empty: string | undefined;
  readonly handlesThrowable: boolean;
}

export const literalPart = (text: string): Part => ({
  format: () => text,
  reads: Reads.nothing,
  empty: undefined,
  handlesThrowable: false,
});

/** The text of a formatter that reads nothing, and so needs no event. */
export const constantText = (format: Formatter): string => (format as () => string)();
