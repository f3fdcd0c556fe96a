import { formatLikeConsole, specifierTakes } from '../messages/format-like-console';
import { countPlaceholders } from '../messages/format-parameters';
import { FormattedMessage } from '../messages/formatted-message';
import { leftOverWarning } from '../messages/left-over-warning';
import { MapMessage } from '../messages/map-message';
import { Message, ObjectMessage } from '../messages/message';
import { httpKeyOf } from '../values/short-forms/network-forms';
import { supply } from '../messages/supply';
import { failureText, isError, isPlainObject } from '../values/value-kinds';

/** A call whose suppliers have been called, and whose values each have their role. */
export interface ResolvedCall {
  readonly subject: string | Message;
  /** The values for the `{}` of a text. */
  readonly parameters?: readonly unknown[];
  readonly thrown: Error | undefined;
  /** A status message, if some values have no place. */
  readonly warning?: string | undefined;
}

/** Whether it is an object literal that stands for its entries, and not a value with a text of its own. Never throws. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  try {
    return isPlainObject(value) && !Object.hasOwn(value, 'toString') && httpKeyOf(value) === undefined;
  } catch {
    return false;
  }
}

/** `thrown` is the throwable if the call has named one already. Never throws. */
export function resolveCall(given: unknown, values: readonly unknown[], thrown: Error | undefined): ResolvedCall {
  const subject = supply(given);
  if (values.some((value) => typeof value === 'function')) values = values.map(supply);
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
  const render = (all: readonly unknown[]): string => formatLikeConsole([format, ...all.slice(0, count)]);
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
  // An ObjectMessage leaves an error's properties to the throwable, which here may be another error.
  if (values.length > 0 || (isError(subject) && subject !== thrown))
    return { subject: new FormattedMessage(formatLikeConsole, [subject, ...values], thrown), thrown };
  return { subject: isRecord(subject) ? new MapMessage(subject) : new ObjectMessage(subject), thrown };
}
