import type { ContextData } from '@decaflog/context';
import type { AppenderReference } from '../appenders/appender-reference';
import type { LogEvent } from '../events/log-event';
import type { Filter } from '../filters/filter';
import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';
import { defineKind } from '../plugins/kinds';

/** A Logger or Root element. It serves every logger at or below its name that has no nearer one. */
export interface LoggerConfig {
  /** `''` for the root. */
  readonly name: string;
  /** Undefined inherits. */
  readonly level: Level | undefined;
  readonly additive: boolean;
  readonly includeLocation: boolean;
  readonly async: boolean;
  readonly filter: Filter | undefined;
  readonly references: readonly AppenderReference[];
  /** Gives the event's context data with this element's Property entries beneath it. */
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
