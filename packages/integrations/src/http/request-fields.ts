/** Accepts UUIDs and the ids of common proxies, but nothing that could break a line, a quoted field or a file path. */
const REQUEST_ID = /^\w[\w.:=+@-]{0,127}$/;

/** Returns the id that the client sent if it is safe to log, or else a new id. */
export function requestIdFrom(header: unknown): string {
  return typeof header === 'string' && REQUEST_ID.test(header) ? header : crypto.randomUUID();
}
