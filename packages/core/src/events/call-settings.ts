import type { Message } from '../messages/message';

/** Makes the message of a call that starts with a text, by the rules of one of Log4j's message factories. */
export type MessageFactory = (format: string, values: readonly unknown[]) => Message;

/** What system properties say about every logging call. The runtime sets it whenever a configuration starts. */
export const callSettings: {
  /** `log4j2.appendFields`: a call's fields are printed after its message where the layout has no place for them. */
  appendFields: boolean;
  /** `log4j2.messageFactory`. Undefined stands for decaflog's own rules. */
  messageFactory: MessageFactory | undefined;
} = { appendFields: false, messageFactory: undefined };
