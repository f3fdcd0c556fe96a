/** Fits UUIDs and the ids of the common proxies, and cannot break a line, a quoted field or a file's path. */
const REQUEST_ID = /^\w[\w.:=+@-]{0,127}$/;

/** The path of a request's target. The query, and the user and password of a whole URL, may hold secrets. */
export function pathOf(target: string | undefined): string {
  return /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i.exec(target ?? '')![1] || '/';
}

/** The client's id if it is harmless, else a new one. */
export function requestIdFrom(header: unknown): string {
  return typeof header === 'string' && REQUEST_ID.test(header) ? header : crypto.randomUUID();
}
