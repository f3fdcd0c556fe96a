import { FormattedMessage, isError, toText } from '@decaflog/decaflog/tooling';
import { MapMessage } from 'decaflog';
import { printf } from './printf';
import { keyOfHttpObject, serialize, summarize, type Serializers } from './serializers';

export interface Call {
  readonly entries?: ReadonlyMap<string, unknown> | undefined;
  readonly message: unknown;
  readonly thrown?: Error | undefined;
}

/** Fastify's line for an unknown route quotes the whole URL. */
const QUERY_OF_NOT_FOUND = /^(Route [A-Z-]+:[^\s?]*)\?\S*( not found)$/;

/** Takes apart pino's `([fields or error,] [format, ...values])`. `args` is used up. */
export function readCall(args: unknown[], serializers: Serializers, prefix: string): Call {
  const [first] = args;
  const hasFields = typeof first === 'object' ? !Array.isArray(first) : first === undefined && args.length > 1;
  const fields: { err?: unknown; msg?: unknown } = hasFields ? fieldsOf(args.shift()) : {};
  const { err, msg } = fields;
  const [format = msg, ...values] = args;
  const entries = serialize(fields, serializers, isError(err) ? ['msg', 'err'] : ['msg']);
  const thrown = [err, format, values.at(-1)].find(isError);

  if (format === undefined && !thrown) return { message: entries.size > 0 ? new MapMessage(entries) : prefix };
  if (format === undefined || format === thrown) return { entries, thrown, message: prefix + toText(thrown!.message) };
  if (typeof format === 'string' && values.length === 0)
    return { entries, thrown, message: prefix + format.replace(QUERY_OF_NOT_FOUND, '$1$2') };
  const message = new FormattedMessage((all) => prefix + printf(all), [format, ...values].map(summarize));
  return { entries, thrown, message };
}

function fieldsOf(value: unknown): object {
  if (!value) return {};
  if (isError(value)) return { err: value };
  const key = keyOfHttpObject(value);
  return key ? { [key]: value } : value;
}
