import type { MessageFactory } from '../../events/call-settings';
import { countPlaceholders } from '../format-parameters';
import { checkedMessage } from './checked-message';
import { parameterizedFactory } from './log4j-factories';
import { hasFormatElements, messageFormat } from './message-format/message-format';
import { stringFormatterFactory } from './string-formatter-factory';

/** Log4j's MessageFormatMessageFactory: the patterns of `java.text.MessageFormat`, such as `{0}` and `{1,number}`. */
export const messageFormatFactory: MessageFactory = (format, values) => checkedMessage(messageFormat, format, values);

/** Log4j's FormattedMessageFactory, which detects for each format string which of the three syntaxes it uses. */
export const formattedFactory: MessageFactory = (format, values) => {
  if (hasFormatElements(format)) return messageFormatFactory(format, values);
  const isFormatter = format.includes('%') && countPlaceholders(format) === 0;
  return (isFormatter ? stringFormatterFactory : parameterizedFactory)(format, values);
};
