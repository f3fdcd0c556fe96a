// The settings under `logging.structured.json.stacktrace`.
import type { SpringEnvironment } from '../../environment/spring/spring-environment';
import { causeChain, errorName, framesOf, renderStackTrace } from '../../layouts/stack-trace';
import type { PluginContext } from '../../plugins/plugin-context';
import { combineHashes, stringHash } from '../../text/java-hash';
import { booleanSetting, positiveSetting } from './typed-settings';

const PREFIX = 'logging.structured.json.stacktrace';
const ELLIPSIS = '...';

/** A hash of the types and frames of an error and its causes. It leaves out messages, so equal failures share it. */
function hashLabel(error: Error): string {
  const hashes = causeChain(error)
    .reverse()
    .flatMap((each) => [
      stringHash(errorName(each)),
      ...framesOf(each).map((frame) =>
        combineHashes(1, [stringHash(frame.className), stringHash(frame.methodName), frame.lineNumber]),
      ),
    ]);
  return `<#${(combineHashes(0, hashes) >>> 0).toString(16).padStart(8, '0')}> `;
}

const truncate = (trace: string, maxLength: number): string =>
  trace.length <= maxLength ? trace : trace.slice(0, Math.max(maxLength - ELLIPSIS.length, 0)) + ELLIPSIS;

export function stackTracePrinter(spring: SpringEnvironment, context: PluginContext): (error: Error) => string {
  const word = (name: string): string =>
    spring.get(`${PREFIX}.${name}`)?.trim().toLowerCase().replaceAll('-', '') ?? '';
  if (word('printer') === 'loggingsystem') return (error) => renderStackTrace(error);
  if (!['', 'standard'].includes(word('printer')))
    context.warn(`${PREFIX}.printer names a Java class, so the standard printer is used instead`);
  if (!['', 'first', 'last'].includes(word('root')))
    context.warn(`${PREFIX}.root is neither first nor last, and is ignored`);
  const maxLength = positiveSetting(spring, `${PREFIX}.max-length`, context) ?? Infinity;
  const options = {
    rootFirst: word('root') === 'first',
    maxFrames: positiveSetting(spring, `${PREFIX}.max-throwable-depth`, context),
    repeatsCommonFrames: booleanSetting(spring, `${PREFIX}.include-common-frames`, context),
    label: booleanSetting(spring, `${PREFIX}.include-hashes`, context) ? hashLabel : undefined,
  };
  return (error) => truncate(renderStackTrace(error, options), maxLength);
}
