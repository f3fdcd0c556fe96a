/** Fits UUIDs and the ids of the common proxies, and cannot break a line, a quoted field or a file's path. */
const REQUEST_ID = /^\w[\w.:=+@-]{0,127}$/;

/** The client's id if it is harmless, else a new one. */
export function requestIdFrom(header: unknown): string {
  return typeof header === 'string' && REQUEST_ID.test(header) ? header : crypto.randomUUID();
}
