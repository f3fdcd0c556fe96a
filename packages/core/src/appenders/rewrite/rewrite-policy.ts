import type { LogEvent } from '../../events/log-event';
import { originOf } from '../../plugins/built-element';
import { defineKind } from '../../plugins/kinds';

export interface RewritePolicy {
  /** Gives a changed copy, or `event` itself if there is nothing to change. */
  rewrite(event: LogEvent): LogEvent;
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
