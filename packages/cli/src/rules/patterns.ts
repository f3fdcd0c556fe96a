import { enclosing, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { convertersOf, patternsOf } from './find-patterns';
import type { Warn } from './finding';

/** Whether the appender writes events with no separator between them, as the console and all files do. */
const isStream = (appender: Element | undefined): boolean =>
  appender !== undefined && (appender.plugin.traits?.output === 'stream' || 'fileName' in appender.plugin.attributes);

export function checkPatterns(model: Model, warn: Warn): void {
  for (const pattern of patternsOf(model)) {
    const { text, position, element } = pattern;
    const converters = convertersOf(text);
    const isRecord = /^(pattern|defaultPattern)$/.test(pattern.key) && isStream(enclosing(element, 'appender'));
    const mayEndLine = /\\[nr]|[\n\r]|\$\{/.test(text) || converters.some(({ name }) => name === 'n');
    if (isRecord && text !== '' && !mayEndLine)
      warn(
        'no-line-end',
        position,
        'The pattern has no line end, so all events run together on one line; add %n at its end',
      );
  }
}
