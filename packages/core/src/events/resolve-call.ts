import { formatLikeConsole, specifierTakes } from '../messages/format-like-console';
import { countPlaceholders } from '../messages/format-parameters';
import { FormattedMessage } from '../messages/formatted-message';
import { leftOverWarning } from '../messages/left-over-warning';
import { MapMessage } from '../messages/map-message';
import { Message, ObjectMessage } from '../messages/message';
import { httpKeyOf } from '../values/short-forms/network-forms';
import { supply } from '../messages/supply';
import { failureText, isError, isPlainObject } from '../values/value-kinds';

/** A call whose suppliers have been run, and whose values have been sorted into parameters and a throwable. */
interface ResolvedCall {
  readonly subject: string | Message;
  /** The values for the `{}` placeholders, if the subject is a string. */
  readonly parameters?: readonly unknown[];
  readonly thrown: Error | undefined;
  /** A status message to report if some values will not be printed. */
  readonly warning?: string | undefined;
}

/**
 * Whether the value is an object literal to be logged as its entries, rather than a value with its own string form.
 * Never throws.
 */
export function isRecord(value: unknown): value is Record<string, unknown> {
  try {
    return isPlainObject(value) && !Object.hasOwn(value, 'toString') && httpKeyOf(value) === undefined;
  } catch {
    return false;
  }
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Decides what a call's values mean. `thrown` is the throwable if one has already been found. Never throws. */
export function resolveCall(given: unknown, values: readonly unknown[], thrown: Error | undefined): ResolvedCall {
  const subject = supply(given);
  if (values.some(isFunction)) values = values.map(supply);
  const last = values.at(-1);
  const lastError = isError(last) && (thrown === undefined || thrown === last) ? last : undefined;
  if (typeof subject !== 'string')
    return withoutText(subject, lastError ? values.slice(0, -1) : values, thrown ?? lastError);
  if (!subject.includes('{}')) return likeConsole(subject, values, thrown, lastError);
  const placeholders = countPlaceholders(subject);
  // An error alone is Java's (String, Throwable) overload, which fills no placeholder.
  if (lastError && values.length === 1 && !thrown) return { subject, thrown: lastError };
  if (values.length <= placeholders) return { subject, parameters: values, thrown };
  const dropsValues = values.length - (lastError ? 1 : 0) > placeholders;
  const warning = dropsValues ? leftOverWarning(subject) : undefined;
  return { subject, parameters: values, thrown: thrown ?? lastError, warning };
}

function likeConsole(
  format: string,
  values: readonly unknown[],
  named: Error | undefined,
  lastError: Error | undefined,
): ResolvedCall {
  const isLeftOver = lastError !== undefined && !specifierTakes(format, values.length - 1);
  const thrown = named ?? (isLeftOver || values.length === 1 ? lastError : undefined);
  const count = values.length - (isLeftOver ? 1 : 0);
  if (count === 0) return { subject: format, thrown };
  const render = (all: readonly unknown[]): string =>
    formatLikeConsole([format, ...(isLeftOver ? all.slice(0, count) : all)]);
  return { subject: new FormattedMessage(render, values, thrown, format), thrown };
}

function withoutText(subject: unknown, values: readonly unknown[], thrown: Error | undefined): ResolvedCall {
  try {
    if (subject instanceof Message) {
      const warning = values.some((value) => value !== undefined)
        ? `A ${subject.constructor.name} takes no further values, so they are dropped`
        : undefined;
      return { subject, thrown: thrown ?? subject.getThrowable() ?? undefined, warning };
    }
  } catch (failure) {
    // A revoked proxy refuses even `instanceof`.
    return likeConsole(failureText(failure), values, thrown, undefined);
  }
  thrown ??= isError(subject) ? subject : undefined;
  // An ObjectMessage omits an error's properties, because they are printed with the throwable. That would lose them if
  // the throwable is a different error.
  if (values.length > 0 || (isError(subject) && subject !== thrown))
    return { subject: new FormattedMessage(formatLikeConsole, [subject, ...values], thrown), thrown };
  return { subject: isRecord(subject) ? new MapMessage(subject) : new ObjectMessage(subject), thrown };
}
