import { formatParameters, Level, type LogEvent } from '@decaflog/core';
import { maskedEventText, status } from '@decaflog/core/status';
import { builtInProperty } from '@decaflog/core/formats';
import type { PluginContext } from '@decaflog/core/plugins';
import { loggerConfigOf } from './java/log4j-methods';
import { textOf } from './java/values';
import type { Variables } from './program';

/** The variables that every script has: three objects, and the configuration's properties by name. */
export function commonBindings(context: PluginContext): Variables {
  const logAt =
    (level: Level) =>
    (message: unknown, ...parameters: unknown[]): void =>
      status.log(level, maskedEventText(formatParameters(textOf(message), parameters)), context.position());
  const substitutor = {
    replace: (first: unknown, text?: unknown): string =>
      text === undefined
        ? context.substitutor.replace(textOf(first))
        : context.substitutor.replace(textOf(text), first as LogEvent),
  };
  const { name, properties } = context.configuration;
  const configuration = {
    ...{ name, properties, strSubstitutor: substitutor },
    getRootLogger: () => loggerConfigOf(''),
    getLoggerConfig: loggerConfigOf,
  };
  const objects = new Map<string, unknown>([
    ['substitutor', substitutor],
    ['configuration', configuration],
    ['statusLogger', Object.fromEntries(Level.values().map((level) => [level.name.toLowerCase(), logAt(level)]))],
  ]);
  return (variable) =>
    objects.get(variable) ??
    (properties.has(variable) ? substitutor.replace(`\${${variable}}`) : builtInProperty(variable));
}
