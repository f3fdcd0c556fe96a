import type { Message } from '../messages/message';

/** Creates the message for a call that starts with a string, by the rules of one of Log4j's message factories. */
export type MessageFactory = (format: string, values: readonly unknown[]) => Message;

/**
 * Settings from system properties that affect every logging call. The runtime updates them when a configuration starts.
 */
export const callSettings: {
  /** `log4j2.appendFields`: a call's fields are printed after its message where the layout has no place for them. */
  appendFields: boolean;
  /** `log4j2.messageFactory`. Undefined stands for decaflog's own rules. */
  messageFactory: MessageFactory | undefined;
} = { appendFields: false, messageFactory: undefined };
