import type { Layout } from '../../../layouts/layout';
import { concatenate, type Framing } from '../http/framings/framing';
import { jsonOfResponse } from '../http/http-client';

/** The meanings of the `code` in an error response. The response's own text is not shown, since it could be anything. */
const CAUSES = new Map<unknown, string>([
  [1, 'the token is disabled'],
  [2, 'there is no token'],
  [3, 'the authorization is invalid'],
  [4, 'the token is invalid'],
  [5, 'the event is empty'],
  [6, 'the data format is invalid'],
  [7, 'the index does not exist, or the token may not write to it'],
  [9, 'the server is busy'],
  [10, 'the token needs a channel'],
  [11, 'the channel is invalid'],
  [13, 'the event is empty'],
]);

/** The body for Splunk's HTTP Event Collector: the layout's output for each event, in UTF-8, with nothing between. */
export const collectorFraming = (layout: Layout, raw: boolean): Framing => ({
  // The Java library does write "plain/text".
  contentType: raw ? 'plain/text; charset=utf-8' : 'application/json; profile=urn:splunk:event:1.0; charset=utf-8',
  encode: (event) => ({ body: Buffer.from(layout.format(event)) }),
  join: concatenate,
  explain: (response) => CAUSES.get((jsonOfResponse(response) as { code?: unknown }).code),
});
