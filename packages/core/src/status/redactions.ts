// Status messages and explanations can quote events that have not passed through a Rewrite appender, and may never do
// so. Every redaction policy of the running configuration is therefore applied to them, even after shutdown().
import type { LogEvent } from '../events/log-event';
import type { ConfigNode } from '../plugins/config-node';
import type { PluginContext } from '../plugins/plugin-context';

export interface Redaction {
  rewrite(event: LogEvent): LogEvent;
  /** Undefined if we cannot know what the policy would mask. In that case no part of an event may be shown. */
  maskText?(text: string): string;
}

/** Keyed by configuration element, because a Route builds the same element once for each of its keys. */
type Redactions = Map<ConfigNode, Redaction>;

const KEY = Symbol('redactions');
const WITHHELD = '[withheld]';

let active: Redactions = new Map();

/** Returns the redactions of one configuration. */
export const redactionsOf = (owner: Pick<PluginContext, 'shared'>): Redactions => owner.shared(KEY, () => new Map());

export function activateRedactions(redactions: Redactions): void {
  active = redactions;
}

export function redactedEvent(event: LogEvent): LogEvent {
  for (const redaction of active.values()) event = redaction.rewrite(event);
  return event;
}

/** Masks a string that might contain part of an event, such as an error message. Never throws. */
export function maskedText(text: string): string {
  try {
    for (const redaction of active.values()) text = redaction.maskText?.(text) ?? text;
    return text;
  } catch {
    return WITHHELD;
  }
}

/** Masks a string that is known to be part of an event, or withholds it if that is not possible. Never throws. */
export function maskedEventText(text: string): string {
  for (const redaction of active.values()) if (!redaction.maskText) return WITHHELD;
  return maskedText(text);
}
