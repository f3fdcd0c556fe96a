import type { EventChanges, LogEvent } from '../../events/log-event';
import { FormattedMessage } from '../../messages/formatted-message';
import { MapMessage } from '../../messages/map-message';
import { ObjectMessage, ParameterizedMessage, type Message } from '../../messages/message';
import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { createRedactor, type Redactor } from './redact';
import { rewritePolicyKind } from './rewrite-policy';

export const redactionRewritePolicy = definePlugin({
  kind: rewritePolicyKind,
  name: 'RedactionRewritePolicy',
  description:
    'Masks the values of named keys at any depth in context data, map messages, parameters and errors. Not in Log4j.',
  attributes: {
    keys: text('The keys, separated by commas; letter case does not matter').required(),
    mask: text('What stands in place of each value').default('[REDACTED]'),
  },
  create({ keys, mask }) {
    const names = keys.split(',').flatMap((key) => key.trim() || []);
    if (names.length === 0) throw new Error('it names no key');
    const redact = createRedactor(names, mask);
    return { rewrite: (event) => redactEvent(event, redact) };
  },
});

function redactEvent(event: LogEvent, redact: Redactor): LogEvent {
  const original = event.message;
  const changes: EventChanges = { contextData: redact(event.contextData), thrown: redact(event.thrown) };
  const message = redactMessage(original, changes.thrown, redact);
  if (message !== original) changes.message = message;
  else if (changes.contextData === event.contextData && changes.thrown === event.thrown) return event;
  return event.copy(changes);
}

function redactMessage(message: Message, thrown: Error | undefined, redact: Redactor): Message {
  if (message instanceof MapMessage) {
    const data = redact(message.data);
    return data === message.data ? message : message.withData(data);
  }
  if (message instanceof ParameterizedMessage) {
    const parameters = redact(message.parameters);
    return parameters === message.parameters ? message : new ParameterizedMessage(message.format, parameters, thrown);
  }
  if (message instanceof FormattedMessage) {
    const values = redact(message.values);
    return values === message.values ? message : new FormattedMessage(message.render, values, thrown, message.format);
  }
  if (message instanceof ObjectMessage) {
    const value = redact(message.value);
    return Object.is(value, message.value) ? message : new ObjectMessage(value);
  }
  return message;
}
