import { Level } from '../../levels/level';
import { custom, level, text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { appenderRefKind } from '../appender-reference';
import { parseFileSize } from '../file/actions/file-size';
import { FingersCrossedAppender } from './fingers-crossed-appender';

function positive(value: number): number {
  if (!Number.isInteger(value) || value < 1) throw new Error('it is not a whole number above 0');
  return value;
}

const count = (description: string) => custom('integer', description, (value) => positive(Number(value)));

export const fingersCrossed = definePlugin({
  kind: 'appender',
  name: 'FingersCrossed',
  description: 'Holds the detailed events of each request, and writes them only if the request fails.',
  extension: true,
  traits: { output: 'forward', holds: ({ passLevel, triggerLevel }) => ({ pass: passLevel, trigger: triggerLevel }) },
  attributes: {
    passLevel: level('The least severe level that is written without being held').default(Level.INFO),
    triggerLevel: level("The least severe level that causes its scope's held events to be written").default(
      Level.ERROR,
    ),
    key: text('Groups events by the value of this context entry, instead of by scope'),
    bufferSize: count('The most events to hold for one scope or key. The oldest are dropped first').default(1000),
    maxEvents: count('The most events to hold in total').default(100_000),
    maxSize: custom('size', 'The approximate limit on the memory that held events use', (value, warn) =>
      positive(parseFileSize(value, warn)),
    ).default(64 * 2 ** 20),
    idleSeconds: count('How long to keep the events of an unused key, or of a scope that may have ended').default(60),
  },
  elements: { references: many(appenderRefKind, 'The appenders that receive the events') },
  create(values, context) {
    if (values.references.length === 0) throw new Error('it needs an AppenderRef');
    context.readsContext();
    return new FingersCrossedAppender({ ...values, key: values.key || undefined }, context);
  },
});
