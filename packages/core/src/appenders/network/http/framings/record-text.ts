import type { LogEvent } from '../../../../events/log-event';
import type { Layout } from '../../../../layouts/layout';
import { undefinedOnError } from '../../../../platform/undefined-on-error';
import { quoteJson } from '../../../../text/escape-json';

/** Returns the layout's output without what separates it from its neighbours in a file or on a socket. */
export function recordText(layout: Layout, event: LogEvent): string {
  const text = layout.format(event);
  const separator = layout.document?.separator ?? '';
  let end = text.length;
  while (end > 0 && '\r\n\0'.includes(text[end - 1]!)) end--;
  return text.slice(text.startsWith(separator) ? separator.length : 0, end);
}

/**
 * Returns `text` on one line if it is exactly one JSON object or array, and otherwise undefined. The text is not
 * serialised again, which would round large numbers.
 */
export function asJsonLine(text: string): string | undefined {
  if (!/^\s*[{[]/.test(text) || undefinedOnError(() => JSON.parse(text)) === undefined) return undefined;
  // Valid JSON has line breaks only between its tokens.
  return text.replace(/[\r\n][\t\r\n ]*/g, '').trim();
}

/**
 * Returns an event as one JSON object on one line, whatever the layout writes. Any other output becomes the `message`
 * of an object, so that it can neither break a batch nor add a line to it.
 */
export function jsonDocument(layout: Layout, event: LogEvent): string {
  const text = recordText(layout, event);
  const json = asJsonLine(text);
  if (json?.startsWith('{')) return json;
  return `{"@timestamp":"${new Date(event.timeMillis).toISOString()}","message":${quoteJson(text)}}`;
}
