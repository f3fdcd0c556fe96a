import { failureText } from '@decaflog/decaflog/tooling';
import { pathOf } from '../http/request-fields';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each serializer knows the type of its own key
export type Serializers = Readonly<Record<string, (value: any) => unknown>>;

/** A request or a response, Node's or Fastify's. */
interface HttpObject {
  method?: string;
  url?: string;
  host?: string;
  ip?: string;
  headers?: { host?: string };
  socket?: { remoteAddress?: string; remotePort?: number };
  statusCode?: number;
  getHeader?: unknown;
}

const isRequest = (value: HttpObject): boolean => Boolean(value.method && value.headers && 'socket' in value);
const isResponse = (value: HttpObject): boolean => typeof value.getHeader === 'function' && 'statusCode' in value;

/** A few fields in place of an object that leads to sockets, headers and the whole server. Others stay as they are. */
export function summarize(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const http: HttpObject = value;
  if (isResponse(http)) return { statusCode: http.statusCode };
  if (!isRequest(http)) return value;
  return {
    method: http.method,
    url: pathOf(http.url),
    host: http.host ?? http.headers?.host,
    remoteAddress: http.ip ?? http.socket?.remoteAddress,
    remotePort: http.socket?.remotePort,
  };
}

/** Fastify's own would log the query string. */
export const HTTP_SERIALIZERS: Serializers = { req: summarize, res: summarize };

/** The key under which a request or response is logged when it stands in place of the object of fields. */
export function keyOfHttpObject(value: object): 'req' | 'res' | undefined {
  return isResponse(value) ? 'res' : isRequest(value) ? 'req' : undefined;
}

/** A copy of `fields`, less those in `taken` and those that are undefined. */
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
        entries.set(key, (Object.hasOwn(serializers, key) ? serializers[key]! : summarize)(value));
    } catch (thrown) {
      entries.set(key, failureText(thrown));
    }
  }
  return entries;
}
