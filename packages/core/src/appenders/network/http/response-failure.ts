import type { IncomingHttpHeaders } from 'node:http';
import { loadHttp } from '../../../platform/network-modules';
import { Refusal, RetryLater } from '../delivery/transport';

/** Status codes that mean "try again later" and say nothing about the events. 407 comes from a proxy. */
const TRY_AGAIN = new Set([407, 408, 425, 429, 502, 503, 504]);
/** Any other 5xx status may be caused by the event, so retries are limited. This many take about a minute. */
const SERVER_ERROR_ATTEMPTS = 12;
/** A wrong `Retry-After` must not stop the appender for days. */
const MAX_PAUSE_MILLIS = 10 * 60_000;

/** Names a status code in the standard's words, because the server's own status text may repeat a token. */
export const describeStatus = (status: number): string => `${status} ${loadHttp().STATUS_CODES[status] ?? ''}`.trim();

/** Returns the failure that a status code stands for, or undefined for a success. `subject` starts its message. */
export function failureOfStatus(subject: string, status: number, cause?: string, pauseMillis = 0): Error | undefined {
  if (status >= 200 && status < 300) return undefined;
  const message = `${subject} was ${describeStatus(status)}${cause ? ` (${cause})` : ''}`;
  if (TRY_AGAIN.has(status)) {
    if (pauseMillis === 0) return new Error(message);
    return new RetryLater(`${message}, and the next attempt is in ${Math.ceil(pauseMillis / 1000)} s`, pauseMillis);
  }
  if (status >= 300 && status < 400) return new Refusal(`${message}, and redirects are not followed`);
  return new Refusal(message, status >= 500 ? SERVER_ERROR_ATTEMPTS : 1);
}

/** Whether a status code rejects the URL or the credentials, so that sending fewer events would not help. */
export const rejectsAnyBody = (status: number): boolean => status < 400 || [401, 403, 404, 405, 415].includes(status);

/** Returns the pause that `Retry-After` asks for, in seconds or as a date, or 0 if there is none. */
export function retryAfterMillis({ 'retry-after': value = '', date = '' }: IncomingHttpHeaders): number {
  // A date is compared with the server's own clock, which may differ from ours.
  const millis = /^\d+(\.\d+)?$/.test(value)
    ? Number(value) * 1000
    : parseDate(value) - (parseDate(date) || Date.now());
  return millis > 0 ? Math.min(millis, MAX_PAUSE_MILLIS) : 0;
}

/** All three forms of an HTTP date start with a weekday and are in GMT, although the oldest does not say so. */
function parseDate(text: string): number {
  if (!/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return NaN;
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
}
