import type { LogEvent } from '../events/log-event';
import { checkLevel } from '../explain/check-level';
import { amended, consult, type Filter } from '../filters/filter';
import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';
import { defineKind } from '../plugins/kinds';
import type { AppenderHandle } from './appender-handle';

/**
 * An `<AppenderRef>` element, as a plugin that forwards events receives it.
 * @example
 * const elements = { targets: element.many('appenderRef', 'Where events go') };
 */
export interface AppenderRef {
  /** The name of the appender that it refers to. */
  readonly name: string;
  /**
   * Passes an event through the reference's filter and level to the appender. It throws only if that appender fails
   * and has `ignoreExceptions="false"`. References are linked after all appenders are built, so `create` cannot use it.
   */
  deliver(event: LogEvent): void;
}

/** The link from a logger, or from an appender that forwards events, to an appender. */
export class AppenderReference implements AppenderRef {
  /** Set after all appenders are built. It stays undefined if there is no appender with this name. */
  handle: AppenderHandle | undefined;
  level: Level | undefined;
  filter: Filter | undefined;

  constructor(
    readonly name: string,
    readonly position: Position,
  ) {}

  deliver(event: LogEvent): void {
    if (event.trace === undefined) return this.#pass(event);
    const step = event.trace.add({ kind: 'reference', label: `AppenderRef "${this.name}"`, position: this.position });
    if (this.handle) event.trace.within(step, () => this.#pass(event));
    else Object.assign(step, { result: 'DENY', reason: 'there is no such appender' });
  }

  #pass(event: LogEvent): void {
    if (this.handle === undefined) return;
    // As in Log4j, the filter comes before the level. The order shows in how many events a BurstFilter counts.
    if (this.filter !== undefined && consult(this.filter, event) === 'DENY') return;
    if (this.level === undefined || checkLevel(event, this.level, this))
      this.handle.deliver(amended(this.filter, event));
  }
}

export const appenderRefKind = defineKind<AppenderReference>('appenderRef');
