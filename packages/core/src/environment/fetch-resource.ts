import type { IncomingMessage } from 'node:http';
import { loadHttp, loadHttps } from '../platform/network-modules';
import { log4jProperty } from './system-properties';

export interface FetchOptions {
  /** The `lastModified` of the previous response. It is sent as If-Modified-Since. */
  readonly lastModified?: string;
  /** The time limit for the whole request, including redirects and the body. */
  readonly timeoutMillis?: number;
  readonly maxBytes?: number;
  readonly signal?: AbortSignal;
  /** If true, the request keeps the process running. Otherwise the process may exit before the response arrives. */
  readonly keepProcessAlive?: boolean;
}

export type Fetched =
  | { readonly status: 'ok'; readonly body: Buffer; readonly lastModified: string | undefined }
  | { readonly status: 'not-modified' }
  | { readonly status: 'not-found' };

const MAX_RESOURCE_BYTES = 4 * 1024 * 1024;
const TIMEOUT_MILLIS = 10_000;
/** Node does not exit while a socket is connecting, even an unreferenced one. This limits how long that delays exit. */
const CONNECT_MILLIS = 3_000;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const ALLOWED_PROTOCOLS = 'log4j2.Configuration.allowedProtocols';

export const isHttpUrl = (location: string): boolean => /^https?:\/\//i.test(location);

/** A URL without its password and query, for messages. */
export const displayUrl = (url: string): string => url.replace(/(?<=\/\/)[^/]*@|[?#].*/gs, '');

/** Throws unless `log4j2.Configuration.allowedProtocols` lets us read from `url`. */
export function checkProtocol(url: string | URL): void {
  const protocol = new URL(url).protocol.slice(0, -1);
  const allowed = (log4jProperty(ALLOWED_PROTOCOLS) ?? 'file, https').toLowerCase().split(',');
  if (!allowed.some((name) => name.trim() === protocol))
    throw new Error(`the protocol ${protocol} is not allowed; add it to the system property ${ALLOWED_PROTOCOLS}`);
}

/** Reads an HTTP or HTTPS resource. Any response that `Fetched` does not cover rejects with a lower-case message. */
export async function fetchResource(location: string, options: FetchOptions = {}): Promise<Fetched> {
  const { timeoutMillis = TIMEOUT_MILLIS, signal } = options;
  signal?.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  const timer = setTimeout(() => controller.abort(new Error(`no whole answer in ${timeoutMillis} ms`)), timeoutMillis);
  timer.unref();
  signal?.addEventListener('abort', abort);
  try {
    return await follow(new URL(location), { ...options, signal: controller.signal });
  } catch (error) {
    throw controller.signal.aborted ? controller.signal.reason : error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

async function follow(first: URL, options: FetchOptions): Promise<Fetched> {
  for (let url = first, redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    checkProtocol(url);
    const response = await get(url, url.origin === first.origin ? credentials() : undefined, options);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) {
      const body = await readBody(response, options.maxBytes ?? MAX_RESOURCE_BYTES);
      return { status: 'ok', body, lastModified: headers['last-modified'] };
    }
    response.destroy();
    if (statusCode === 304) return { status: 'not-modified' };
    if (statusCode === 404 || statusCode === 410) return { status: 'not-found' };
    if (!REDIRECTS.includes(statusCode) || !headers.location)
      throw new Error(`the server answered ${statusCode} ${response.statusMessage}`);
    const next = new URL(headers.location, url);
    if (next.protocol !== url.protocol && next.protocol !== 'https:')
      throw new Error(`the server redirects from ${url.protocol} to ${next.protocol}`);
    url = next;
  }
  throw new Error(`the server redirects more than ${MAX_REDIRECTS} times`);
}

function credentials(): string | undefined {
  const setting = (name: 'username' | 'password'): string | undefined =>
    log4jProperty(`log4j2.config.${name}`) ??
    log4jProperty(`log4j2.Configuration.${name}`) ??
    log4jProperty(`logging.auth.${name}`);
  const user = setting('username') ?? log4jProperty('log4j2.configurationUserName');
  const password = setting('password');
  return user === undefined || password === undefined ? undefined : `${user}:${password}`;
}

function get(url: URL, auth: string | undefined, options: FetchOptions): Promise<IncomingMessage> {
  const client: Pick<typeof import('node:http'), 'get'> = url.protocol === 'https:' ? loadHttps() : loadHttp();
  const headers = options.lastModified ? { 'If-Modified-Since': options.lastModified } : {};
  return new Promise((resolve, reject) => {
    // The global agent is not used: it would reference the socket again, and the application may have changed it.
    const request = client.get(url, { agent: false, headers, signal: options.signal, ...(auth && { auth }) }, resolve);
    request.on('error', reject).on('socket', (socket) => {
      if (options.keepProcessAlive) return;
      socket.unref();
      const giveUp = (): void => {
        if (socket.connecting) request.destroy(new Error(`no connection in ${CONNECT_MILLIS} ms`));
      };
      // A busy event loop runs timers before it handles I/O. `setImmediate` lets a finished connection be seen first.
      setTimeout(() => setImmediate(giveUp), CONNECT_MILLIS).unref();
    });
  });
}

async function readBody(response: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`it is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
