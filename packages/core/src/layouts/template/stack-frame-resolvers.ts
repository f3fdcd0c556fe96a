import type { CallSite } from '../../events/call-site';
import type { Escape } from '../../text/escape-json';
import { Reads } from './pieces';
import { computed, constant, type ResolverSet } from './resolver';
import type { ResolverOptions } from './resolver-options';

/** Returns a function that writes one property of a call site or stack frame, chosen by the `field` option, as JSON. */
export function frameField(options: ResolverOptions, escape: Escape): (frame: CallSite) => string {
  const field = options.oneOf('field', ['className', 'methodName', 'fileName', 'lineNumber']);
  return field === 'lineNumber' ? (frame) => `${frame.lineNumber}` : (frame) => `"${escape(frame[field])}"`;
}

export const stackFrameResolvers: ResolverSet<CallSite> = {
  resolvers: new Map([
    ['stackTraceElement', (options, { escape }) => computed(Reads.ANYTHING, frameField(options, escape))],
  ]),
  lookUp: (text, { context, escape }) => constant(`"${escape(context.substitutor.replace(text))}"`),
};
