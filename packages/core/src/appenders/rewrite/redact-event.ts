import type { ContextData } from '@decaflog/context';
import type { EventChanges, LogEvent } from '../../events/log-event';
import { FormattedMessage } from '../../messages/formatted-message';
import { MapMessage } from '../../messages/map-message';
import { ObjectMessage, ParameterizedMessage, type Message } from '../../messages/message';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { failureText, isError, isObject } from '../../values/value-kinds';
import { MaskedMessage, shownIn } from './masked-message';
import { redactPlainData, redactPlainEntries } from './redact-plain-data';
import { redactObjects } from './redact';
import type { RedactionRules } from './redaction-rules';

const NONE: readonly unknown[] = [];

/** Returns a copy of the event without its secrets, or the event itself if it has none. */
export function redactEvent(event: LogEvent, rules: RedactionRules): LogEvent {
  const original = event.message;
  const entries = hasOnlyCleanText(event, original, rules) ? redactPlainEntries(event.contextData, rules) : undefined;
  if (entries !== undefined) return entries === event.contextData ? event : event.copy({ contextData: entries });

  const values = valuesOf(original);
  // Redact everything in one pass, so that an error which is both a parameter and the throwable stays one object.
  const all = [event.contextData, event.thrown, ...values];
  const [data, error, ...objects] = redactPlainData(all, rules) ?? redactObjects(all, rules);
  const redacted = maskConvertedTexts(event, objects, rules);
  const contextData = data as ContextData;
  const thrown = error === undefined || isError(error) ? error : new Error(String(error));
  const hasSameValues = thrown === event.thrown && redacted.every((value, index) => Object.is(value, values[index]));
  const changes = maskMessage(
    event,
    original,
    hasSameValues ? original : withValues(original, redacted, thrown),
    rules,
  );

  const contextStack = event.contextStack.map(rules.maskText);
  if (contextStack.some((entry, index) => entry !== event.contextStack[index])) changes.contextStack = contextStack;
  const isSame =
    hasSameValues && contextData === event.contextData && changes.message === undefined && !changes.contextStack;
  return isSame ? event : event.copy({ ...changes, contextData, thrown });
}

/** Whether, as with most events, only the context data can need redacting. */
function hasOnlyCleanText(event: LogEvent, message: Message, rules: RedactionRules): boolean {
  if (event.richMessage !== undefined || event.thrown !== undefined || event.contextStack.length > 0) return false;
  for (const value of message.getParameters() ?? NONE)
    if (isObject(value) || !Object.is(rules.maskScalar(value), value)) return false;
  return rules.maskText(event.text) === event.text;
}

/** `%j`, `%o`, `%S` and `%.8s` change a string so that its secret may not be recognised, so it is masked beforehand. */
function maskConvertedTexts(event: LogEvent, values: unknown[], { maskText }: RedactionRules): unknown[] {
  const message = event.richMessage;
  if (!(message instanceof FormattedMessage)) return values;
  return values.map((value, index) => {
    if (typeof value !== 'string' || (index === 0 && message.format === undefined)) return value;
    return /[\n\\"']/.test(value) || !event.text.includes(value) ? maskText(value) : value;
  });
}

/** The values that a message was made from. */
export function valuesOf(message: Message): readonly unknown[] {
  if (message instanceof MaskedMessage) return valuesOf(MaskedMessage.partsOf(message).clear);
  return message instanceof MapMessage ? [message.data] : (message.getParameters() ?? []);
}

/** The same kind of message, made from replacements for its `valuesOf`. */
export function withValues(message: Message, values: readonly unknown[], thrown: Error | undefined): Message {
  if (message instanceof MapMessage) return message.withData(values[0] as ContextData);
  if (message instanceof ObjectMessage) return new ObjectMessage(values[0]);
  if (message instanceof ParameterizedMessage) return new ParameterizedMessage(message.format, values, thrown);
  if (message instanceof FormattedMessage) return new FormattedMessage(message.render, values, thrown, message.format);
  if (message instanceof MaskedMessage) {
    const { clear, rules } = MaskedMessage.partsOf(message);
    const changed = withValues(clear, values, thrown);
    return new MaskedMessage(changed, rules, maskTextOf(changed, textOf(changed), rules));
  }
  // We cannot format a user's own Message class again with other values, so its text is kept and masked afterwards.
  return values.length === 0 ? message : new FormattedMessage(() => textOf(message), values, thrown);
}

/** Masks the secrets in the message's text. `message` is `original` with its objects already redacted. */
function maskMessage(event: LogEvent, original: Message, message: Message, rules: RedactionRules): EventChanges {
  const rendered = message === original ? event.text : textOf(message);
  // If redacting the objects removed all secrets, a second pass could only mask the replacements again.
  const isDone = message !== original && rules.maskText(event.text) === rendered;
  const text = isDone ? rendered : maskTextOf(message, rendered, rules);
  if (message instanceof MapMessage) {
    if (text !== rendered) return { message: maskMap(message, text, rules), text };
  } else if (
    text !== rendered ||
    message.getParameters()?.some((value) => !Object.is(rules.maskScalar(value), value))
  ) {
    return { message: new MaskedMessage(message, rules, text), text };
  }
  return message === original ? {} : { message, text };
}

/**
 * The whole message is masked first, because a parameter may be a format such as `password=%s`, or the word by which a
 * Mask recognises the next one. Then each parameter is masked alone, for patterns anchored to its start or end.
 */
function maskTextOf(message: Message, rendered: string, { maskText }: RedactionRules): string {
  let text = maskText(rendered);
  for (const value of message instanceof MapMessage ? [] : (message.getParameters() ?? [])) {
    if (typeof value !== 'string') continue;
    for (const part of value.includes('\n') ? [value, value.split(/\r?\n/, 1)[0]!] : [value]) {
      const masked = maskText(part);
      if (!masked.includes(part)) text = text.replaceAll(part, () => masked);
    }
  }
  return text;
}

/** Masks a map message's entries, because structured layouts print those instead of its text. */
function maskMap(message: MapMessage, text: string, rules: RedactionRules): MapMessage {
  const { keys, values } = message.data;
  const entries = new Map(keys.map((key, index) => [key, shownIn(text, values[index], rules)]));
  if (!(message instanceof StructuredDataMessage)) return message.withData(entries);
  const [id, words, type] = [String(message.id), message.text, message.type].map(rules.maskText);
  return new StructuredDataMessage(id!, words!, type!, entries);
}

function textOf(message: Message): string {
  try {
    return message.getFormattedMessage();
  } catch (thrown) {
    return failureText(thrown);
  }
}
