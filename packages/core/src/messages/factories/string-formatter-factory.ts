import type { MessageFactory } from '../../events/call-settings';
import { checkedMessage } from './checked-message';
import { javaFormat } from './formatter/java-format';

/** Log4j's StringFormatterMessageFactory: the formats of `java.util.Formatter`, such as `%-8s`, `%,d` and `%.2f`. */
export const stringFormatterFactory: MessageFactory = (format, values) => checkedMessage(javaFormat, format, values);
