import { MASK, shortened } from './strings';

const MAX_ENTRIES = 50;

/** Any header may carry a credential, so only those that are known to carry none show their values. */
const HARMLESS_HEADER =
  /^(accept(-\w+)?|age|allow|cache-control|connection|content-(encoding|language|length|range|type)|date|etag|expires|host|if-[\w-]+|keep-alive|last-modified|origin|range|retry-after|server|traceparent|transfer-encoding|upgrade|user-agent|vary|x-(correlation-id|forwarded-\w+|powered-by|request-id)|(x-)?ratelimit[\w-]*)$/i;

const SECRET_NAME = /pass|pw|secret|token|key|auth|cred|sig|sess|sid|cookie|jwt|code|otp|pin|assertion|card|cvv|cvc/i;

type Entries = Iterable<readonly [name: string, value: unknown]>;

export const headersForm = (headers: Entries): object => masked(headers, (name) => !HARMLESS_HEADER.test(name));

/** For URLSearchParams and FormData, whose names are the application's own. */
export const parametersForm = (parameters: Entries): object => masked(parameters, (name) => SECRET_NAME.test(name));

function masked(entries: Entries, isSecret: (name: string) => boolean): object {
  const lists = new Map<string, unknown[]>();
  let count = 0;
  for (const [whole, value] of entries) {
    if (++count > MAX_ENTRIES) {
      lists.set('...', ['...']);
      break;
    }
    const name = shortened(whole);
    const shown = isSecret(name) ? MASK : typeof value === 'string' ? shortened(value) : value;
    lists.set(name, [...(lists.get(name) ?? []), shown]);
  }
  return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length === 1 ? list[0] : list]));
}
