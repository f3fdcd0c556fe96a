import { promisify } from 'node:util';
import type { LogEvent } from '../../../events/log-event';
import { loadZlib } from '../../../platform/network-modules';
import { NOT_SENT, PartialFailure, Refusal, type QueuedRecord, type Transport } from '../delivery/transport';
import type { Framing } from './framings/framing';
import { HttpClient, type HttpClientSettings, type HttpResponse } from './http-client';
import type { HttpRecord } from './http-record';
import { headerValue, type RequestHeaders } from './request-headers';
import { failureOfStatus, rejectsAnyBody, retryAfterMillis } from './response-failure';

export const DEFAULT_BATCH_SIZE = 1000;
/** Just under the default limit of nginx, which is in front of many collectors. */
export const DEFAULT_BATCH_BYTES = 1_000_000;

interface HttpSettings extends HttpClientSettings {
  readonly framing: Framing;
  readonly headers: RequestHeaders;
  readonly batch: Transport<HttpRecord>['batch'];
  readonly gzip?: boolean;
}

/** Sends one request for each batch, and works out from the response what became of each record. */
export class HttpTransport implements Transport<HttpRecord> {
  readonly peer: string;
  /** Its limit in bytes is lowered when the server says that a request was too large. */
  batch: HttpSettings['batch'];
  hasSpool = false;
  readonly #client: HttpClient;
  #aborts = 0;

  constructor(private readonly settings: HttpSettings) {
    // Only the origin is shown, because some collectors take a token in the path or the query.
    this.peer = settings.url.origin;
    this.batch = settings.batch;
    this.#client = new HttpClient(settings);
  }

  readonly toRecord = (event: LogEvent): HttpRecord => {
    const record = this.settings.framing.encode(event);
    const headerValues = this.settings.headers.fromEvent?.(event);
    if (headerValues === undefined) return record;
    return { ...record, headerValues, extraBytes: (record.extraBytes ?? 0) + headerValues.length };
  };

  /** Sends the records that have the same headers as the oldest one, and leaves the others for the next batch. */
  async send(batch: readonly HttpRecord[]): Promise<void> {
    const { framing } = this.settings;
    const records: HttpRecord[] = [];
    const failures = new Map<QueuedRecord, unknown>();
    for (const record of batch)
      if (record.headerValues === batch[0]!.headerValues) records.push(record);
      else failures.set(record, NOT_SENT);

    const body = framing.join(records);
    const response = await this.#request(records[0]!, body);
    if (response.status === 413) this.#lowerLimit(records.length, body.length);
    for (const [index, failure] of this.#failuresOf(response, records.length, failures.size > 0).entries())
      if (failure) failures.set(records[index]!, failure);
    if (failures.size > 0) throw new PartialFailure(failures);
  }

  abort(): void {
    this.#aborts++;
    this.#client.abort();
  }

  async #request({ headerValues }: HttpRecord, body: Buffer): Promise<HttpResponse> {
    const { framing, gzip } = this.settings;
    const headers = {
      'Content-Type': headerValue(framing.contentType),
      ...this.settings.headers.resolve(headerValues),
    };
    if (!gzip) return this.#client.request(headers, body);
    const aborts = this.#aborts;
    const compressed = await promisify(loadZlib().gzip)(body);
    if (aborts !== this.#aborts) throw new Error('the request was aborted');
    return this.#client.request({ ...headers, 'Content-Encoding': 'gzip' }, compressed);
  }

  /**
   * Returns the failure of each of the `count` records that were sent. Throws instead if the sender should treat the
   * batch as a whole: to send it again, or to halve it in search of the record that the server refuses.
   */
  #failuresOf(response: HttpResponse, count: number, isPartOfBatch: boolean): (Error | undefined)[] {
    const { framing } = this.settings;
    const { status, headers } = response;
    const cause = status >= 400 ? framing.explain?.(response) : undefined;
    const failure = failureOfStatus('the answer', status, cause, retryAfterMillis(headers));
    if (!failure) return framing.failuresIn?.(response, count) ?? [];
    // An expired token or a wrong URL must not empty a spool.
    if (this.hasSpool && rejectsAnyBody(status)) throw new Error(failure.message);
    const needsNoSearch = count === 1 ? isPartOfBatch : rejectsAnyBody(status);
    if (failure instanceof Refusal && needsNoSearch) return Array(count).fill(failure);
    throw failure;
  }

  /** A single record that is too large says nothing about the limit for the others, so that starts afresh. */
  #lowerLimit(count: number, refusedBytes: number): void {
    const { batch } = this.settings;
    this.batch = count === 1 ? batch : { ...batch, bytes: refusedBytes >> 1 };
  }
}
