import { headersForm, httpKeyOf, networkForm, pathOf } from '@decaflog/core/pure';
import { failureText } from '@decaflog/decaflog/tooling';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each serializer knows the type of its own key
export type Serializers = Readonly<Record<string, (value: any) => unknown>>;

const isHttpObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && httpKeyOf(value) !== undefined;

/** Summarises a request or response immediately, since a child logger outlives the socket that has the address. */
const summarize = (value: unknown): unknown => (isHttpObject(value) ? networkForm(value) : value);

/** These replace Fastify's default serializers, which would log the query string. */
export const HTTP_SERIALIZERS: Serializers = { req: summarize, res: summarize };

/** The result of pino's standard serializers, which pino-http uses, for a request or a response. */
interface StandardForm {
  readonly raw?: unknown;
  readonly url?: unknown;
  readonly headers?: object | null;
}

/** Removes the query and the secret headers from a standard form. Properties added by a custom serializer are kept. */
function withoutSecrets(serialized: unknown): unknown {
  const form = serialized as StandardForm | null | undefined;
  // Fastify's request and reply also have `raw`, but as an own property. Layouts print those in their short forms.
  if (!form || !isHttpObject(form.raw) || Object.hasOwn(form, 'raw')) return serialized;
  return {
    ...Object.fromEntries(Object.entries(form).filter(([key]) => key !== 'query')),
    ...(typeof form.url === 'string' && { url: pathOf(form.url) }),
    ...(form.headers && { headers: headersForm(Object.entries(form.headers)) }),
  };
}

/** Returns the serialized fields, without the keys in `taken` and without undefined values. */
export function serialize(
  fields: object,
  serializers: Serializers,
  taken: readonly string[] = [],
): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  for (const key of Object.keys(fields)) {
    if (taken.includes(key)) continue;
    try {
      const value: unknown = Reflect.get(fields, key);
      if (value !== undefined)
        entries.set(key, Object.hasOwn(serializers, key) ? withoutSecrets(serializers[key]!(value)) : summarize(value));
    } catch (thrown) {
      entries.set(key, failureText(thrown));
    }
  }
  return entries;
}
