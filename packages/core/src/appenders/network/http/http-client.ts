import type { Agent, IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { ConnectionOptions } from 'node:tls';
import { loadHttp, loadHttps } from '../../../platform/network-modules';
import { undefinedOnError } from '../../../platform/undefined-on-error';
import { superviseConnect } from '../delivery/connect';
import { connectThrough } from './proxy/connect-through';
import type { Proxy } from './proxy/find-proxy';

/** A bulk response has about 200 bytes for each event, so this is far more than any real response. */
const MAX_RESPONSE_BYTES = 64 * 1024 * 1024;

export interface HttpClientSettings {
  readonly url: URL;
  readonly method: string;
  readonly connectTimeoutMillis: number;
  /** Covers the whole exchange, so that a server that responds very slowly cannot block the queue. */
  readonly requestTimeoutMillis: number;
  /** Returns the options for an https URL. Throws if a key store cannot be read. */
  readonly tls: () => ConnectionOptions;
  readonly proxy: Proxy | undefined;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** Undefined if it was cut off. */
  readonly body: Buffer | undefined;
}

/** Returns the response's JSON, or an empty object if it has none. */
export const jsonOfResponse = ({ body }: HttpResponse): object =>
  Object(undefinedOnError(() => JSON.parse(String(body))));

export function parseHttpUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') throw new Error('its url is not an http or https URL');
  return url;
}

/** The URL without its user name and password. */
const withoutCredentials = ({ origin, pathname, search }: URL): string => origin + pathname + search;

/** Sends requests to one URL, one after the other, on a keep-alive connection that does not keep the process alive. */
export class HttpClient {
  #agent: Agent | undefined;

  constructor(private readonly settings: HttpClientSettings) {}

  request(headers: OutgoingHttpHeaders, body: Buffer): Promise<HttpResponse> {
    const { url, method, connectTimeoutMillis, requestTimeoutMillis, proxy } = this.settings;
    const secure = url.protocol === 'https:';
    // A proxy reads a plain request itself. It only relays an encrypted one, whose headers go to the server.
    const forwarder = secure ? undefined : proxy;

    return new Promise((resolve, reject) => {
      const request = (secure ? loadHttps() : loadHttp()).request(url, {
        method,
        agent: (this.#agent ??= this.#createAgent(secure)),
        headers: { ...forwarder?.headers, ...headers, 'Content-Length': body.length },
        ...(forwarder && { path: withoutCredentials(url) }),
      });
      const timeOut = (): void => reject(new Error(`no answer within ${requestTimeoutMillis} ms`));
      const timer = setTimeout(timeOut, requestTimeoutMillis).unref();
      let answered = false;
      // A server may answer 413 and close the connection while the body is still being written. The answer counts.
      request.on('close', () => clearTimeout(timer)).on('error', (error) => answered || reject(error));
      request.on('socket', (socket) =>
        request.reusedSocket ? socket.unref() : superviseConnect(socket, connectTimeoutMillis),
      );
      request.on('response', (response) => {
        answered = true;
        resolveAtEnd(response, resolve);
      });
      request.end(body);
    });
  }

  /** Drops the connection. The next request opens a new one. */
  abort(): void {
    this.#agent?.destroy();
    this.#agent = undefined;
  }

  #createAgent(secure: boolean): Agent {
    const { url, tls, proxy, connectTimeoutMillis } = this.settings;
    const agent = secure
      ? new (loadHttps().Agent)({ keepAlive: true, ...tls() })
      : new (loadHttp().Agent)({ keepAlive: true });
    if (proxy) connectThrough(proxy, agent, url, connectTimeoutMillis);
    return agent;
  }
}

function resolveAtEnd(response: IncomingMessage, resolve: (response: HttpResponse) => void): void {
  const chunks: Buffer[] = [];
  let length = 0;
  response.on('data', (chunk: Buffer) => {
    if ((length += chunk.length) > MAX_RESPONSE_BYTES) response.destroy();
    else chunks.push(chunk);
  });
  // The status code counts even if the rest of the response is cut off.
  response.on('error', () => undefined);
  response.on('close', () => {
    const { statusCode: status = 0, headers, complete } = response;
    resolve({ status, headers, body: complete ? Buffer.concat(chunks) : undefined });
  });
}
