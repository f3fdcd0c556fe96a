import type { LogEvent } from '../../events/log-event';
import { Level } from '../../levels/level';
import { MapMessage } from '../../messages/map-message';
import { ObjectMessage } from '../../messages/message';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { toText } from '../../values/to-text';
import { toJsonNode } from '../../messages/to-json-node';
import { linesOf, oneLine } from './safe-text';
import type { Paint } from './styles';
import { partLines } from './value-lines';

interface MessageLines {
  /** There is always at least one line. The first starts with the marker and the context stack. */
  readonly lines: string[];
  /** The items of a long array that was logged by itself, as lines for below the message. */
  readonly items: string[];
}

export function messageLines(event: LogEvent, width: number, paint: Paint): MessageLines {
  const text = messageText(event);
  const message = event.richMessage;
  const node = message instanceof ObjectMessage && text.length > width ? toJsonNode(message.value) : undefined;
  const isList = Array.isArray(node) && node.length > 0;

  const isSevere = event.level.isMoreSpecificThan(Level.WARN);
  const [first, ...rest] = linesOf(isList ? 'Items:' : text).map((line) => (isSevere ? paint(line, 'bold') : line));
  return {
    lines: [[...tags(event, paint), first].filter(Boolean).join(' '), ...rest],
    items: isList ? partLines(node, width, paint) : [],
  };
}

/** A map message has only entries, which are printed as fields, so its text is empty here. */
function messageText(event: LogEvent): string {
  const message = event.richMessage;
  if (message instanceof StructuredDataMessage) return `${message.type} [${message.id}] ${message.text}`.trim();
  // A custom Message may return something other than a string.
  return message instanceof MapMessage ? '' : toText(event.text);
}

function tags({ marker, contextStack }: LogEvent, paint: Paint): string[] {
  return [
    marker ? paint(`#${oneLine(marker.name)}`, 'marker') : '',
    contextStack.length > 0 ? paint(`[${oneLine(contextStack.join(' > '))}]`, 'dim') : '',
  ];
}
