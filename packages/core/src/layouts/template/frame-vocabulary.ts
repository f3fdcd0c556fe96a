import type { CallSite } from '../../events/call-site';
import type { Escape } from '../../text/escape-json';
import { Reads } from './pieces';
import { computed, constant, type Vocabulary } from './resolver';
import type { ResolverOptions } from './resolver-options';

/** The JSON of the part of a call site or stack frame that `field` names. */
export function frameField(options: ResolverOptions, escape: Escape): (frame: CallSite) => string {
  const field = options.oneOf('field', ['className', 'methodName', 'fileName', 'lineNumber']);
  return field === 'lineNumber' ? (frame) => `${frame.lineNumber}` : (frame) => `"${escape(frame[field])}"`;
}

export const frameVocabulary: Vocabulary<CallSite> = {
  resolvers: new Map([
    ['stackTraceElement', (options, { escape }) => computed(Reads.ANYTHING, frameField(options, escape))],
  ]),
  lookUp: (text, { context, escape }) => constant(`"${escape(context.substitutor.replace(text))}"`),
};
