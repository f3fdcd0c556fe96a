import { eventText } from '../../../layouts/event-fields';
import { loadZlib } from '../../../platform/network-modules';
import { flag, integer, oneOf, text } from '../../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../../plugins/define-plugin';
import { many, one, optional } from '../../../plugins/elements';
import { keyValuePairKind, propertyKind } from '../../../plugins/pairs';
import type { PluginContext } from '../../../plugins/plugin-context';
import { fileSize } from '../../file/actions/file-size';
import { DEFAULT_CONNECT_MILLIS, millis } from '../delivery/connect';
import { NetworkAppender } from '../delivery/network-appender';
import { spoolAttributes } from '../delivery/spool/spool-settings';
import { DEFAULT_TLS, sslKind, tlsOptions } from '../tls/ssl';
import { destinationOf } from './destination';
import { elasticsearchBulk } from './framings/elasticsearch-bulk';
import { singleEvent, type Framing } from './framings/framing';
import { jsonArray, jsonLines } from './framings/json-framings';
import { lokiPush } from './framings/loki-push';
import { parseHttpUrl } from './http-client';
import { DEFAULT_BATCH_BYTES, DEFAULT_BATCH_SIZE, HttpTransport } from './http-transport';
import { httpRecordCodec, type HttpRecord } from './http-record';
import { findProxy } from './proxy/find-proxy';
import { compileHeaders, HTTP_TOKEN } from './request-headers';

const attributes = {
  url: text('The http or https URL').required().secret(),
  method: text('The request method').default('POST'),
  connectTimeoutMillis: millis('How long connecting may take', DEFAULT_CONNECT_MILLIS),
  readTimeoutMillis: millis('How long to wait for the response', 30_000),
  verifyHostname: flag("Whether the server's certificate must match the host name", true).default(true),
  batchSize: integer(`The most events in one request; ${DEFAULT_BATCH_SIZE} if only batchFormat is set`).extension(),
  batchFormat: oneOf(
    ['ndjson', 'json-array', 'elasticsearch', 'loki'],
    'The format of a request with several events; ndjson if only batchSize is set',
  ).extension(),
  batchBytes: fileSize('The largest body of a batch before compression; 1,000,000 bytes by default').extension(),
  index: text(
    "Elasticsearch's index or data stream, unless the URL names it. $${…} is resolved for each event",
  ).extension(),
  compression: oneOf(['none', 'gzip'], 'The compression of the request body').default('none').extension(),
  ...spoolAttributes,
};

const elements = {
  layout: one('layout', 'Formats each event. Without batches, it also determines the content type'),
  headers: many(propertyKind, 'A request header. Lookups written as $${…} are resolved for each event'),
  labels: many(keyValuePairKind, 'A label for Loki. Lookups written as $${…} are resolved for each event'),
  ssl: optional(sslKind, 'The key store and trust store for an https URL'),
};

export const httpAppender = definePlugin({
  kind: 'appender',
  name: 'Http',
  extensionNames: ['labels'],
  description:
    'Sends events as HTTP requests: one in each, or in batches for Elasticsearch, Loki and other collectors.',
  attributes,
  elements,
  create(values, context) {
    const { name, ignoreExceptions, layout, ssl = DEFAULT_TLS, connectTimeoutMillis } = values;
    const url = parseHttpUrl(values.url);
    if (values.ssl && url.protocol !== 'https:')
      throw new Error('it has an Ssl element, so its url must start with https');
    const method = parseMethod(values.method);
    const { format, batch } = batchSettings(values, context);
    const gzip = values.compression === 'gzip';
    const headers = compileHeaders(values.headers, context);
    const obstacle =
      headers.eventCredential && `the header ${headers.eventCredential} takes a credential from each event`;

    const transport = new HttpTransport({
      url,
      method,
      connectTimeoutMillis,
      requestTimeoutMillis: values.readTimeoutMillis,
      tls: () => tlsOptions({ ...ssl, verifyHostName: ssl.verifyHostName && values.verifyHostname }),
      proxy: findProxy(url, (message) => context.warn(message)),
      framing: createFraming(format, name, values, context),
      headers,
      batch,
      gzip,
    });
    return new NetworkAppender<HttpRecord>(
      {
        name,
        ignoreExceptions,
        layout,
        transport,
        destination: destinationOf(method, url, format, headers.templates),
        spool: { ...values, codec: httpRecordCodec, obstacle },
        toRecord: transport.toRecord,
        loadClient: gzip ? loadZlib : undefined,
      },
      context,
    );
  },
});

type Values = ValuesOf<typeof attributes, typeof elements>;

function parseMethod(text: string): string {
  const method = text.trim().toUpperCase();
  if (!HTTP_TOKEN.test(method) || method === 'CONNECT')
    throw new Error(`"${text}" is not a method that can carry an event`);
  // Java's HTTP client turns a GET request with a body into a POST.
  return method === 'GET' ? 'POST' : method;
}

function batchSettings({ batchSize, batchFormat, batchBytes, index, labels }: Values, context: PluginContext) {
  const format = batchFormat ?? (batchSize === undefined ? undefined : 'ndjson');
  if (!format && batchBytes !== undefined) context.warn('batchBytes has no effect without batchSize', 'batchBytes');
  if (format !== 'elasticsearch' && index !== undefined)
    context.warn('index has no effect without batchFormat="elasticsearch"', 'index');
  if (format !== 'loki' && labels.length > 0) context.warn('a KeyValuePair has no effect without batchFormat="loki"');

  let count = batchSize ?? (format ? DEFAULT_BATCH_SIZE : 1);
  if (count < 1) context.warn(`batchSize must be at least 1, so ${(count = DEFAULT_BATCH_SIZE)} is used`, 'batchSize');
  return { format, batch: { count, bytes: batchBytes || DEFAULT_BATCH_BYTES } };
}

function createFraming(format: Values['batchFormat'], name: string, values: Values, context: PluginContext): Framing {
  const { layout, index, labels } = values;
  switch (format) {
    case undefined:
      return singleEvent(layout);
    case 'ndjson':
      return jsonLines(layout);
    case 'json-array':
      return jsonArray(layout);
    case 'loki':
      return lokiPush(layout, labels, name, context);
    case 'elasticsearch':
      if (index?.includes('${')) context.readsContext();
      return elasticsearchBulk(layout, index ? eventText(index, context) : undefined);
  }
}
