import type { ContextData } from '@decaflog/context';
import type { EventChanges, LogEvent } from '../../events/log-event';
import { FormattedMessage } from '../../messages/formatted-message';
import { MapMessage } from '../../messages/map-message';
import { ObjectMessage, ParameterizedMessage, type Message } from '../../messages/message';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { failureText, isError } from '../../values/value-kinds';
import { MaskedMessage, shownIn } from './masked-message';
import { redactObjects } from './redact';
import type { RedactionRules } from './redaction-rules';

/** The event itself if it holds no secret, and else a copy without them. */
export function redactEvent(event: LogEvent, rules: RedactionRules): LogEvent {
  const original = event.message;
  const values = valuesOf(original);
  // In one walk, so that an error which is both a value and the throwable stays one object.
  const [data, error, ...objects] = redactObjects([event.contextData, event.thrown, ...values], rules);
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

/** `%j`, `%o`, `%S` and `%.8s` change a text, after which its secret may no longer be told. So it is masked before. */
function maskConvertedTexts(event: LogEvent, values: unknown[], { maskText }: RedactionRules): unknown[] {
  const message = event.richMessage;
  if (!(message instanceof FormattedMessage)) return values;
  return values.map((value, index) => {
    if (typeof value !== 'string' || (index === 0 && message.format === undefined)) return value;
    return /[\n\\"']/.test(value) || !event.text.includes(value) ? maskText(value) : value;
  });
}

function valuesOf(message: Message): readonly unknown[] {
  if (message instanceof MaskedMessage) return valuesOf(MaskedMessage.partsOf(message).clear);
  return message instanceof MapMessage ? [message.data] : (message.getParameters() ?? []);
}

function withValues(message: Message, values: readonly unknown[], thrown: Error | undefined): Message {
  if (message instanceof MapMessage) return message.withData(values[0] as ContextData);
  if (message instanceof ObjectMessage) return new ObjectMessage(values[0]);
  if (message instanceof ParameterizedMessage) return new ParameterizedMessage(message.format, values, thrown);
  if (message instanceof FormattedMessage) return new FormattedMessage(message.render, values, thrown, message.format);
  if (message instanceof MaskedMessage) {
    const { clear, rules } = MaskedMessage.partsOf(message);
    const changed = withValues(clear, values, thrown);
    return new MaskedMessage(changed, rules, maskTextOf(changed, textOf(changed), rules));
  }
  // A user's own class makes its text in a way that we cannot repeat.
  return values.length === 0 ? message : new FormattedMessage(() => textOf(message), values, thrown);
}

/** `message` is `original` with its objects redacted. What is left are the secrets in its text. */
function maskMessage(event: LogEvent, original: Message, message: Message, rules: RedactionRules): EventChanges {
  const rendered = message === original ? event.text : textOf(message);
  // If the objects held all the secrets, a second pass could only mask the replacements.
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
 * The whole text is masked before its parameters are looked at: one of them may be a format such as `password=%s`,
 * or the word by which a Mask knows the next. Then come those that are secret only by how they start or end.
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

/** Structured layouts print the entries, and not the text. */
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
