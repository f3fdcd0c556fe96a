import { AppenderReference, Level, plainLoggerConfig, type AppenderHandle, type LoggerConfig } from '@decaflog/core';
import { log4jProperty } from '@decaflog/core/environment';
import type { ConfigNode, Position } from '@decaflog/core/plugins';
import type { Builder } from './builder';

/**
 * Log4j's default prints an ISO instant, which omits a zero fraction, and an empty line after a stack trace. This
 * pattern avoids regexes because their translator is loaded on demand, and it must work even when no module can be
 * loaded.
 */
const PATTERN = "%d{yyyy-MM-dd'T'HH:mm:ss}{UTC}%equals{%d{.SSS'Z'}{UTC}}{.000Z}{Z} %t %p %m%notEmpty{%n%ex}%n";

/** Creates the root logger for a configuration that has none. It sends errors to the console. */
export function defaultRoot(builder: Builder, position: Position): LoggerConfig {
  const element = (name: string, [key, value]: [string, string], ...children: ConfigNode[]): ConfigNode => ({
    name,
    attributes: [{ name: key, value, position }],
    children,
    text: undefined,
    position,
  });
  const reference = new AppenderReference('DefaultConsole', position);
  const console = element('Console', ['name', reference.name], element('PatternLayout', ['pattern', PATTERN]));
  reference.handle = builder.build(console)?.product as AppenderHandle | undefined;
  return plainLoggerConfig('', Level.toLevel(log4jProperty('log4j2.level'), Level.ERROR), [reference]);
}
