import type { LogEvent } from '../../events/log-event';
import { isError } from '../../values/value-kinds';
import { messageEntries } from '../event-fields';
import { toJsonNode } from '../../messages/to-json-node';
import { errorLines } from './error-lines';
import { INDENT, indented } from './fill-lines';
import type { Paint } from './styles';
import { hasLineBreak, inline, isContainer, label, memberLines, pair, pairValue } from './value-lines';

/** The longest string printed on the event's line: enough for an id or a path. A longer one would hide later fields. */
const MAX_TEXT = 60;
const MAX_CONTAINER = 32;

export interface Fields {
  /** The short fields, each as `key=value`. */
  readonly pairs: string[];
  /** The other fields, as lines to print below the message. */
  readonly lines: string[];
}

/** The entries of a map message, and then the context data. */
export function fieldsOf(event: LogEvent, width: number, paint: Paint): Fields {
  const pairs: string[] = [];
  const blocks: string[][] = [];

  function add(key: string, value: unknown): void {
    if (isError(value)) {
      // The event's own error is printed after the fields, so it is skipped here.
      if (value === event.thrown) return;
      blocks.push([label(key, paint), ...indented(errorLines(value, width - INDENT.length, paint))]);
      return;
    }
    if (value === undefined) return void pairs.push(pair(key, pairValue(value, paint), paint));
    const node = toJsonNode(value);
    const isLong = hasLineBreak(node) || (typeof node === 'string' && node.length > MAX_TEXT);
    const short = isContainer(node) ? inline(node, MAX_CONTAINER, paint) : isLong ? undefined : pairValue(node, paint);
    if (short) pairs.push(pair(key, short, paint));
    else blocks.push(memberLines(key, node, width, paint));
  }

  for (const data of [messageEntries(event), event.contextData])
    data?.keys.forEach((key, index) => add(key, data.values[index]));
  return { pairs, lines: blocks.flat() };
}
