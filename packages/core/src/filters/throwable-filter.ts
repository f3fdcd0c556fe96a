import type { LogEvent } from '../events/log-event';
import { causeOfError, errorMessage, errorName, MAX_ERRORS, suppressedOf } from '../layouts/stack-trace-errors';
import { custom } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { readProperty } from '../values/error-properties';
import { toText } from '../values/to-text';
import { isPlainObject } from '../values/value-kinds';
import { morePermissive, type ContextFilter } from './context-filter';
import { matchResults } from './filter';
import { regexAttribute } from './regex-attribute';
import { requireValid } from './require-valid';

/** A proxy can invent an endless chain of prototypes. */
const MAX_CLASS_DEPTH = 32;

const list = (description: string) => custom('text', description, (value) => value.match(/[^\s,]+/g) ?? undefined);

export const throwableFilter = definePlugin({
  kind: 'filter',
  name: 'ThrowableFilter',
  description: "Matches if the event's error, or one of its causes, meets all of the given conditions.",
  extension: true,
  attributes: {
    type: list("The error's `name`, its class or one of its superclasses. Separate alternatives with commas"),
    message: regexAttribute("A regular expression in Java's dialect to find in the error's message", { whole: false }),
    code: list("The error's `code`, such as `ECONNRESET`. Separate alternatives with commas"),
    ...matchResults,
  },
  traits: { decidesBy: 'match', regex: 'search' },
  create({ type, message, code, onMatch, onMismatch }, context): ContextFilter {
    requireValid({ type, message, code }, context);
    const undecided = morePermissive(onMatch, onMismatch);
    const meetsConditions = (error: Error): boolean =>
      (!code || code.includes(toText(readProperty(error, 'code') ?? ''))) &&
      (!type || typesOf(error).some((name) => type.includes(name))) &&
      (!message || message.compiled.test(errorMessage(error)));
    const findMatch = ({ thrown }: LogEvent): Error | undefined => thrown && withCauses(thrown).find(meetsConditions);
    const conditions = [
      type && `the type ${type.join(' or ')}`,
      code && `the code ${code.join(' or ')}`,
      message && `${message.source} in its message`,
    ];
    const wanted = conditions.filter(Boolean).join(' and ');
    return {
      filterByContext: () => undecided,
      filter: (event) => (event.stage === 'probe' ? undecided : findMatch(event) ? onMatch : onMismatch),
      // The error's own message is not quoted, because it may contain a secret that redaction would remove.
      reason(event) {
        if (!event.thrown) return 'the event has no error';
        if (wanted === '') return 'the event has an error';
        const match = findMatch(event);
        if (!match) return `neither the ${errorName(event.thrown)} nor any of its causes has ${wanted}`;
        return `the ${errorName(match)}${match === event.thrown ? '' : ' among the causes'} has ${wanted}`;
      },
    };
  },
});

/** The error, its causes, and the errors inside an AggregateError. Each is listed once, even if they form a cycle. */
function withCauses(thrown: Error): Error[] {
  const errors = new Set([thrown]);
  for (const error of errors) {
    if (errors.size >= MAX_ERRORS) break;
    // A cause may be a plain object such as `{ code: 'E_LIMIT' }`, whose properties `causeOfError` does not keep.
    const written = readProperty(error, 'cause');
    const cause = isPlainObject(written) ? (written as unknown as Error) : causeOfError(error);
    if (cause) errors.add(cause);
    for (const inner of suppressedOf(error)) errors.add(inner);
  }
  return [...errors];
}

/** Many subclasses do not set `name`, so the names of the error's classes count as well. */
function typesOf(error: Error): string[] {
  const names = [errorName(error)];
  try {
    let prototype = Object.getPrototypeOf(error) as object | null;
    while (prototype !== null && names.length <= MAX_CLASS_DEPTH) {
      names.push(prototype.constructor.name);
      prototype = Object.getPrototypeOf(prototype) as object | null;
    }
  } catch {
    // A proxy or a getter threw. The names that were found before it still count.
  }
  return names;
}
