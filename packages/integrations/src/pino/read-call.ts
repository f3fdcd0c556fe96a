import { httpKeyOf } from '@decaflog/core/pure';
import { FormattedMessage, isError, toText } from '@decaflog/decaflog/tooling';
import { MapMessage } from 'decaflog';
import { countSpecifiers, printf } from './printf';
import { serialize, type Serializers } from './serializers';

export interface Call {
  readonly entries?: ReadonlyMap<string, unknown> | undefined;
  readonly message: unknown;
  readonly thrown?: Error | undefined;
}

/** Matches Fastify's message for an unknown route, which quotes the whole URL, including the query string. */
const QUERY_OF_NOT_FOUND = /^(Route [A-Z-]+:[^\s?]*)\?\S*( not found)$/;

/** Parses pino's arguments, `([fields or error,] [format, ...values])`. It modifies `args`. */
export function readCall(args: unknown[], serializers: Serializers, prefix: string): Call {
  const [first] = args;
  const hasFields = typeof first === 'object' ? holdsFields(first) : first === undefined && args.length > 1;
  const fields: Record<string, unknown> = hasFields ? fieldsOf(args.shift()) : {};
  const errorKey = ['err', 'error'].find((key) => isError(fields[key]));
  const taken = [...(errorKey ? [errorKey] : []), ...(args[0] === undefined ? ['msg'] : [])];
  const [format = fields.msg, ...values] = args;
  const entries = serialize(fields, serializers, taken);
  const thrown = [errorKey && fields[errorKey], format, values.at(-1)].find(isError);
  if (thrown && thrown === values.at(-1) && values.length > countSpecifiers(toText(format))) values.pop();

  if (format === undefined && !thrown) return { message: entries.size > 0 ? new MapMessage(entries) : prefix };
  if (format === undefined || (format === thrown && values.length === 0))
    return { entries, thrown, message: prefix + toText(thrown!.message) };
  if (typeof format === 'string' && values.length === 0)
    return { entries, thrown, message: prefix + format.replace(QUERY_OF_NOT_FOUND, '$1$2') };
  const message = new FormattedMessage((all) => prefix + printf(all), [format, ...values]);
  return { entries, thrown, message };
}

/** Returns whether the first argument holds fields. Arrays, Buffers, URLs and similar objects are ordinary values. */
const holdsFields = (value: object | null): boolean =>
  value === null || isError(value) || Object.prototype.toString.call(value) === '[object Object]';

function fieldsOf(value: unknown): Record<string, unknown> {
  if (!value) return {};
  if (isError(value)) return { err: value };
  const key = httpKeyOf(value);
  return key ? { [key]: value } : (value as Record<string, unknown>);
}
