import type { ContextData } from '@decaflog/context';
import type { AppenderReference } from '../appenders/appender-reference';
import type { LogEvent } from '../events/log-event';
import type { Filter } from '../filters/filter';
import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';
import { defineKind } from '../plugins/kinds';

/** A Logger or Root element. It applies to every logger at or below its name, unless a more specific element does. */
export interface LoggerConfig {
  /** `''` for the root. */
  readonly name: string;
  /** Undefined if the level is inherited from the parent. */
  readonly level: Level | undefined;
  readonly additive: boolean;
  readonly includeLocation: boolean;
  readonly async: boolean;
  readonly filter: Filter | undefined;
  readonly references: readonly AppenderReference[];
  /**
   * Adds this element's Property entries to the event's context data. Entries that the event already has take
   * precedence.
   */
  readonly addProperties: ((event: LogEvent) => ContextData) | undefined;
  readonly position: Position | undefined;
}

export const loggerKind = defineKind<LoggerConfig>('logger');

/** A logger that no file declares. */
export function plainLoggerConfig(name: string, level?: Level, references: AppenderReference[] = []): LoggerConfig {
  return {
    name,
    level,
    additive: true,
    includeLocation: true,
    async: false,
    filter: undefined,
    references,
    addProperties: undefined,
    position: undefined,
  };
}

export const labelOf = ({ name }: LoggerConfig): string => (name === '' ? 'Root' : `Logger "${name}"`);
