import type { CallSite } from '../../events/call-site';
import { errorProperties } from '../../values/error-properties';
import { objectOf, type JsonObject } from '../../text/json-node';
import { toJsonNode } from '../../messages/to-json-node';
import { errorMessage, errorName, framesOf, renderStackTrace, suppressedOf, type Frame } from '../stack-trace';
import { causeOfError } from '../stack-trace-errors';

/** Each cause is nested one level deeper in the record, and parsers limit the nesting depth. */
const MAX_ERRORS = 32;

interface Options {
  readonly includeStacktrace: boolean;
  readonly stacktraceAsString: boolean;
}

export const frameFields = ({ className, methodName, fileName, lineNumber }: CallSite) => ({
  class: className,
  method: methodName,
  file: fileName,
  line: lineNumber,
});

/** Describes an error with its causes and suppressed errors. No error is included twice. */
export function thrownRecord(thrown: Error, { includeStacktrace, stacktraceAsString }: Options): JsonObject {
  const seen = new Set<Error>();

  function describe(error: Error | undefined, outerFrames: readonly Frame[]): JsonObject | undefined {
    if (!error || seen.has(error) || seen.size >= MAX_ERRORS) return undefined;
    seen.add(error);
    const frames = framesOf(error);
    let common = 0;
    while (common < frames.length && frames.at(-1 - common)!.text === outerFrames.at(-1 - common)?.text) common++;
    const message = errorMessage(error) || undefined;
    const properties = errorProperties(error);
    const cause = describe(causeOfError(error), frames);
    const suppressed = suppressedOf(error).flatMap((other) => describe(other, []) ?? []);
    const trace = stacktraceAsString
      ? renderStackTrace(error)
      : frames.slice(0, frames.length - common).map(frameRecord);
    return objectOf({
      commonElementCount: common,
      localizedMessage: message,
      message,
      name: errorName(error),
      properties:
        properties.length > 0 ? new Map(properties.map(([key, value]) => [key, toJsonNode(value)])) : undefined,
      cause,
      extendedStackTrace: includeStacktrace && trace.length > 0 ? trace : undefined,
      suppressed: suppressed.length > 0 ? suppressed : undefined,
    });
  }
  return describe(thrown, [])!;
}

/** The last three fields are what Log4j writes for a class whose jar it does not know. */
function frameRecord(frame: Frame): JsonObject {
  return objectOf({ ...frameFields(frame), exact: false, location: '?', version: '?' });
}
