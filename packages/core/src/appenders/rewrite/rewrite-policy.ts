import type { LogEvent } from '../../events/log-event';
import { originOf } from '../../plugins/built-element';
import { defineKind } from '../../plugins/kinds';

/**
 * Changes events inside a Rewrite or Routing appender.
 * @example
 * const addRegion: RewritePolicy = {
 *   rewrite: (event) => event.copy({ contextData: event.contextData.with({ region: 'eu-west-1' }) }),
 * };
 */
export interface RewritePolicy {
  /** Returns a changed copy from `event.copy`, or `event` itself. Other appenders share `event`, so never modify it. */
  rewrite(event: LogEvent): LogEvent;
  /**
   * Decides what is logged if `rewrite` throws: the event without its message, context and error if true, and the
   * unchanged event if false. If it is not set, words such as "mask" or "password" in the element count as true.
   */
  readonly hidesSecrets?: boolean;
}

export const rewritePolicyKind = defineKind<RewritePolicy>('rewritePolicy');

/** Applies the policy, if there is one, and records what it did if the event is being explained. */
export function applyPolicy(policy: RewritePolicy | undefined, event: LogEvent): LogEvent {
  if (policy === undefined) return event;
  const rewritten = policy.rewrite(event);
  if (event.trace) {
    const origin = originOf(policy);
    event.trace.note(`${origin?.plugin.name ?? 'The policy'} ${describe(event, rewritten)}`, origin?.node.position);
  }
  return rewritten;
}

function describe(before: LogEvent, after: LogEvent): string {
  const changes = [
    before.level !== after.level && `the level to ${after.level.name}`,
    before.text !== after.text && 'the message',
    before.contextData !== after.contextData && 'the context data',
    before.thrown !== after.thrown && 'the error',
  ].filter(Boolean);
  return changes.length === 0 ? 'changes nothing' : `changes ${changes.join(' and ')}`;
}
