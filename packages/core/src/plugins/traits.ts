import type { Level } from '../levels/level';

/**
 * What `decaflog check` knows about a plugin without running it. `V` is the type of the values that `create` receives.
 * A plugin that declares nothing is assumed to be able to do anything, so it causes no findings.
 * @internal
 */
export interface PluginTraits<V = Readonly<Record<string, unknown>>> {
  /**
   * How a filter arrives at its result:
   * - `level`: from the event's level alone, so `check` can call the filter to find out.
   * - `match`: it returns `onMatch` or `onMismatch`.
   * - `match-or-neutral`: likewise, but it is NEUTRAL for an event that lacks the data it examines.
   * - `children`: it evaluates its child filters in order.
   * - `deny`: it denies every event by design.
   */
  readonly decidesBy?: 'level' | 'match' | 'match-or-neutral' | 'children' | 'deny';
  /** The least severe level that a filter matches, or one such level for each case that it distinguishes. */
  thresholds?(values: V): readonly Level[];
  /** True if the filter matches all events at `level` that it examines, false if it matches none, else undefined. */
  matchesAt?(values: V, level: Level): boolean | undefined;
  /** Whether the filter is a plain threshold, which users often leave at a level that lets everything through. */
  readonly isThreshold?: boolean;
  /** Whether these values keep the filter from ever matching. `create` is expected to report that itself. */
  neverMatches?(values: V): boolean;
  /** Whether each call at `level` that the filter sees counts towards a rate limit. */
  limitsRate?(values: V, level: Level): boolean;

  /**
   * What an appender does with an event:
   * - `stream`: it writes the layout's output with no separator between events.
   * - `forward`: it passes the event unchanged to all of its references.
   * - `discard`: nothing.
   */
  readonly output?: 'stream' | 'forward' | 'discard';
  /** The levels of an appender that holds events below `pass` until there is one at `trigger` or above. */
  holds?(values: V): { readonly pass: Level; readonly trigger: Level };
  /** Whether the filters of the element's AppenderRefs have no effect. `create` is expected to report that itself. */
  readonly ignoresReferenceFilters?: boolean;

  /**
   * How the attribute of the type `regex`, or else the one named `regex`, is used:
   * - `whole`: it must match an event's whole message.
   * - `search`: it is searched for in the message.
   * - `whole-value`: it must match a whole name or value, so a plain word in it is not a mistake.
   */
  readonly regex?: 'whole' | 'search' | 'whole-value';
}
