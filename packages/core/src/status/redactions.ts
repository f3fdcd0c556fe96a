// Status messages and explanations quote events that have not passed a Rewrite appender, and may never pass one. So
// every redaction policy of the running configuration applies to them, also after shutdown().
import type { LogEvent } from '../events/log-event';
import type { ConfigNode } from '../plugins/config-node';
import type { PluginContext } from '../plugins/plugin-context';

export interface Redaction {
  rewrite(event: LogEvent): LogEvent;
  /** Absent if it is not known what the policy would mask, so that no part of an event may be shown. */
  maskText?(text: string): string;
}

/** By the element, since a Route builds the same one for each of its keys. */
export type Redactions = Map<ConfigNode, Redaction>;

const KEY = Symbol('redactions');
const WITHHELD = '[withheld]';

let active: Redactions = new Map();

/** Those of one configuration. */
export const redactionsOf = (owner: Pick<PluginContext, 'shared'>): Redactions => owner.shared(KEY, () => new Map());

export function activateRedactions(redactions: Redactions): void {
  active = redactions;
}

export function redactedEvent(event: LogEvent): LogEvent {
  for (const redaction of active.values()) event = redaction.rewrite(event);
  return event;
}

/** For a text that only may hold a part of an event, such as an error's message. Never throws. */
export function maskedText(text: string): string {
  try {
    for (const redaction of active.values()) text = redaction.maskText?.(text) ?? text;
    return text;
  } catch {
    return WITHHELD;
  }
}

/** For a text that is part of an event. Never throws. */
export function maskedEventText(text: string): string {
  for (const redaction of active.values()) if (!redaction.maskText) return WITHHELD;
  return maskedText(text);
}
