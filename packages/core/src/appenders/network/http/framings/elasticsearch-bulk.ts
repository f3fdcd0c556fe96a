import type { LogEvent } from '../../../../events/log-event';
import type { Layout } from '../../../../layouts/layout';
import { quoteJson } from '../../../../text/escape-json';
import { Refusal } from '../../delivery/transport';
import { jsonOfResponse, type HttpResponse } from '../http-client';
import { failureOfStatus } from '../response-failure';
import { concatenate, type Framing } from './framing';
import { jsonDocument } from './record-text';

/** The parts that we read. Any of them may be missing, since the server may not be what the URL suggests. */
interface BulkResponse {
  readonly errors?: unknown;
  readonly items?: unknown;
}

interface Outcome {
  readonly status?: unknown;
  readonly error?: { readonly type?: unknown } | null;
}

/**
 * The bulk API of Elasticsearch and OpenSearch. The action is `create`, because a data stream accepts no other. Without
 * `indexOf`, the URL names the index.
 */
export function elasticsearchBulk(layout: Layout, indexOf: ((event: LogEvent) => string) | undefined): Framing {
  return {
    contentType: 'application/x-ndjson',
    encode(event) {
      const target = indexOf ? `"_index":${quoteJson(indexOf(event))}` : '';
      return { body: Buffer.from(`{"create":{${target}}}\n${jsonDocument(layout, event)}\n`) };
    },
    join: concatenate,
    failuresIn,
    explain: (response) => errorType(jsonOfResponse(response)),
  };
}

function failuresIn(response: HttpResponse, count: number): (Error | undefined)[] {
  if (!response.body) throw new Error('the answer was cut off');
  const { errors, items } = jsonOfResponse(response) as BulkResponse;
  if (errors === false) return [];
  const unknown = new Refusal('the answer does not say that the events were stored; the url must end with _bulk');
  if (!Array.isArray(items) || items.length !== count) return Array(count).fill(unknown);
  return items.map((item: unknown) => {
    // An item has one key, which is the name of its action.
    const outcome: Outcome = Object(Object.values(item ?? {})[0]);
    if (typeof outcome.status !== 'number') return unknown;
    return failureOfStatus('the answer for an event', outcome.status, errorType(outcome));
  });
}

/** Only the error's type is shown, such as `mapper_parsing_exception`. Its `reason` quotes the event. */
function errorType({ error }: Outcome): string | undefined {
  return typeof error?.type === 'string' && /^[a-z_]{1,60}_exception$/.test(error.type) ? error.type : undefined;
}
