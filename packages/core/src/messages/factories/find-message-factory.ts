import { lazyModule } from '../../platform/lazy-module';
import type { MessageFactory } from '../../events/call-settings';
import { parameterizedFactory, simpleFactory } from './log4j-factories';
import { stringFormatterFactory } from './string-formatter-factory';

const loadFactories = lazyModule(
  'the message factory',
  () => require('./message-format-factories') as typeof import('./message-format-factories'),
);

/** The factories by Java class name. The first three differ only in how they use memory on the JVM. */
export const MESSAGE_FACTORIES: ReadonlyMap<string, () => MessageFactory> = new Map([
  ['ParameterizedMessageFactory', () => parameterizedFactory],
  ['ParameterizedNoReferenceMessageFactory', () => parameterizedFactory],
  ['ReusableMessageFactory', () => parameterizedFactory],
  ['StringFormatterMessageFactory', () => stringFormatterFactory],
  ['MessageFormatMessageFactory', () => loadFactories().messageFormatFactory],
  ['FormattedMessageFactory', () => loadFactories().formattedFactory],
  ['SimpleMessageFactory', () => simpleFactory],
]);

/** The factory that `log4j2.messageFactory` names, with or without Log4j's package. */
export function findMessageFactory(className: string): MessageFactory | undefined {
  return MESSAGE_FACTORIES.get(className.trim().replace(/^org\.apache\.logging\.log4j\.message\./, ''))?.();
}
