import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import { loadHttp, loadHttps } from '../../../platform/network-modules';
import { superviseConnect } from '../delivery/connect';
import { Refusal, type QueuedRecord, type Transport } from '../delivery/transport';
import { tlsOptions, type TlsSettings } from '../tls/ssl';

/** Status codes that mean "try again later" and say nothing about the request itself. */
const TRY_AGAIN = new Set([408, 425, 429, 502, 503, 504]);
/** Any other 5xx status may be caused by the event, so retries are limited. This many take about a minute. */
const SERVER_ERROR_ATTEMPTS = 12;

export interface HttpRecord extends QueuedRecord {
  readonly headers: Readonly<Record<string, string>>;
}

interface HttpSettings {
  readonly url: URL;
  readonly method: string;
  readonly connectTimeoutMillis: number;
  readonly readTimeoutMillis: number;
  /** Undefined for plain HTTP. */
  readonly tls: TlsSettings | undefined;
}

/** Sends one request per event, one after the other, on a keep-alive connection. */
export class HttpTransport implements Transport<HttpRecord> {
  readonly peer: string;
  readonly batch = { count: 1, bytes: 0 };
  #agent: Agent | undefined;

  constructor(private readonly settings: HttpSettings) {
    // Only the origin is shown, because some collectors take a token in the path or the query.
    this.peer = settings.url.origin;
  }

  send([record]: readonly HttpRecord[]): Promise<void> {
    const { url, method, connectTimeoutMillis, readTimeoutMillis, tls } = this.settings;
    const { body, headers } = record!;
    const client = (tls ? loadHttps() : loadHttp()) as typeof import('node:https');
    const agent = (this.#agent ??= new client.Agent({ keepAlive: true, ...(tls && tlsOptions(tls)) }));

    return new Promise((resolve, reject) => {
      const request: ClientRequest = client.request(url, {
        method,
        agent: agent as import('node:https').Agent,
        headers: { ...headers, 'Content-Length': body.length },
      });
      // The timeout covers the whole exchange, so that a server that responds very slowly cannot block the queue.
      const timer = setTimeout(() => reject(new Error(`no answer within ${readTimeoutMillis} ms`)), readTimeoutMillis);
      timer.unref();
      request.on('close', () => clearTimeout(timer)).on('error', reject);
      request.on('socket', (socket) =>
        request.reusedSocket ? socket.unref() : superviseConnect(socket, connectTimeoutMillis),
      );
      request.on('response', (response) => {
        // The status code decides the outcome, even if the rest of the response is cut off.
        response.on('error', () => undefined).resume();
        response.on('close', () => {
          const failure = failureOf(response);
          if (failure) reject(failure);
          else resolve();
        });
      });
      request.end(body);
    });
  }

  abort(): void {
    this.#agent?.destroy();
    this.#agent = undefined;
  }
}

/** The error names only the status code, because the response's status text and body may repeat a token. */
function failureOf({ statusCode = 0 }: IncomingMessage): Error | undefined {
  if (statusCode >= 200 && statusCode < 300) return undefined;
  const { STATUS_CODES } = loadHttp();
  const message = `the answer was ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim();
  if (TRY_AGAIN.has(statusCode)) return new Error(message);
  if (statusCode >= 300 && statusCode < 400) return new Refusal(`${message}, and redirects are not followed`);
  return new Refusal(message, statusCode >= 500 ? SERVER_ERROR_ATTEMPTS : 1);
}
