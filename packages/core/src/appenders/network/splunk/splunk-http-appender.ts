import { MAX_TIMER_MILLIS } from '../../../platform/waiting';
import { flag, integer, needless, text, unsupported } from '../../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../../plugins/define-plugin';
import { optional } from '../../../plugins/elements';
import type { PluginContext } from '../../../plugins/plugin-context';
import { millis } from '../delivery/connect';
import { NetworkAppender } from '../delivery/network-appender';
import { spoolAttributes } from '../delivery/spool/spool-settings';
import { destinationOf } from '../http/destination';
import { parseHttpUrl } from '../http/http-client';
import type { HttpRecord } from '../http/http-record';
import { DEFAULT_BATCH_BYTES, DEFAULT_BATCH_SIZE, HttpTransport } from '../http/http-transport';
import { findProxy } from '../http/proxy/find-proxy';
import { headerValue } from '../http/request-headers';
import { collectorFraming } from './collector-framing';
import { splunkEventLayout } from './splunk-event-layout';

const PLAIN_TEXT_SERIALIZER = 'com.splunk.logging.serialization.PlainTextEventBodySerializer';
const JAVA_CLASS = 'it names a Java class';

const attributes = {
  url: text("The collector's http or https URL, without /services/collector").required().secret(),
  token: text("The collector's token").required().secret(),
  type: text('If raw, each event is sent alone to the raw endpoint, as the layout writes it'),
  channel: text('The channel for the raw endpoint; a random UUID by default'),
  host: text("The events' host"),
  index: text("The events' index"),
  source: text("The events' source"),
  sourcetype: text("The events' source type"),
  messageFormat: text('Sent as the indexed field messageFormat. A JSON message is embedded as JSON in any case'),
  includeLoggerName: flag('Whether events have the field logger').default(true),
  includeThreadName: flag('Whether events have the field thread').default(true),
  includeMDC: flag('Whether events have their context data in the field properties').default(true),
  includeException: flag('Whether ERROR and FATAL events have the field exception').default(true),
  includeMarker: flag('Whether events have the field marker').default(true),
  batch_size_count: integer(`The most events in one request; ${DEFAULT_BATCH_SIZE} by default`),
  batch_size_bytes: integer('The largest body of a request with several events; 1,000,000 by default'),
  batch_interval: needless('events are sent as soon as the previous request has finished'),
  send_mode: needless('requests are always sequential, and do not block the caller'),
  retries_on_error: integer('How many more attempts are made before a Failover gets the events').default(0),
  connect_timeout: millis('How long connecting may take, in milliseconds', 3000),
  write_timeout: millis('The time for sending a request. It is added to read_timeout', 10_000),
  read_timeout: millis('The time for the response. It is added to write_timeout', 10_000),
  call_timeout: millis('If it is not 0, how long a whole request may take', 0),
  termination_timeout: millis('How long shutdown waits for this appender, if that is above shutdownTimeout', 0),
  disableCertificateValidation: flag('If true, any certificate is accepted. Use it only for testing').default(false),
  eventBodySerializer: text("The full name of Splunk's PlainTextEventBodySerializer, to send only the message"),
  eventHeaderSerializer: unsupported(JAVA_CLASS),
  middleware: unsupported(JAVA_CLASS),
  errorCallback: unsupported(`${JAVA_CLASS}; failures are reported as status messages`),
  ...spoolAttributes,
};

const elements = { layout: optional('layout', 'Formats the message; by default, the pattern %m') };

export const splunkHttpAppender = definePlugin({
  kind: 'appender',
  name: 'SplunkHttp',
  javaArtifact: 'com.splunk.logging:splunk-library-javalogging',
  description: "Sends events to Splunk's HTTP Event Collector.",
  attributes,
  elements,
  create(values, context) {
    const { name, ignoreExceptions, channel } = values;
    const token = values.token.trim();
    const raw = values.type?.trim().toLowerCase() === 'raw';
    const layout = createLayout(raw, values, context);
    const url = collectorUrl(raw, values);
    // This is taken before a random channel is added, so that it is the same after a reload.
    const destination = destinationOf('POST', url);
    if (raw) url.searchParams.set('channel', channel?.trim() || crypto.randomUUID());
    const { connect_timeout, write_timeout, read_timeout, call_timeout } = values;

    const transport = new HttpTransport({
      url,
      method: 'POST',
      connectTimeoutMillis: connect_timeout,
      requestTimeoutMillis: Math.min(write_timeout + read_timeout, call_timeout || MAX_TIMER_MILLIS),
      tls: () => (values.disableCertificateValidation ? { rejectUnauthorized: false } : {}),
      proxy: findProxy(url, (message) => context.warn(message)),
      framing: collectorFraming(layout, raw),
      headers: { resolve: () => ({ Authorization: headerValue(`Splunk ${token}`) }) },
      batch: batchLimits(raw, values, context),
    });
    return new NetworkAppender<HttpRecord>(
      {
        name,
        ignoreExceptions,
        layout,
        transport,
        destination,
        spool: values,
        toRecord: transport.toRecord,
        secrets: [token],
        retryCount: values.retries_on_error,
        shutdownTimeout: values.termination_timeout,
      },
      context,
    );
  },
});

type Values = ValuesOf<typeof attributes, typeof elements>;

function createLayout(raw: boolean, values: Values, context: PluginContext) {
  const layout = values.layout ?? context.create('layout', 'PatternLayout', { pattern: '%m' })!;
  if (raw) return layout;
  const serializer = values.eventBodySerializer?.trim();
  const plainText = serializer === PLAIN_TEXT_SERIALIZER;
  if (serializer && !plainText)
    context.warn(
      `eventBodySerializer has no effect: ${JAVA_CLASS} other than ${PLAIN_TEXT_SERIALIZER}`,
      'eventBodySerializer',
    );
  if (values.includeMDC && !plainText) context.readsContext();
  return splunkEventLayout(layout, { ...values, plainText });
}

function collectorUrl(raw: boolean, values: Values): URL {
  const url = parseHttpUrl(values.url);
  // Splunk's own pages show the URL with an endpoint, so people paste it. The Java library would get a 404.
  const base = url.pathname.replace(/\/(services\/collector\b.*)?$/, '');
  url.pathname = `${base}/services/collector/${raw ? 'raw' : 'event/1.0'}`;
  if (raw)
    for (const key of ['host', 'index', 'source', 'sourcetype', 'messageFormat'] as const)
      if (values[key]) url.searchParams.set(key, values[key]);
  return url;
}

function batchLimits(raw: boolean, { batch_size_count = 0, batch_size_bytes = 0 }: Values, context: PluginContext) {
  if (raw && (batch_size_count > 1 || batch_size_bytes > 0))
    context.warn('the batch size has no effect: the raw endpoint gets one event in each request', 'type');
  return {
    count: raw ? 1 : batch_size_count > 0 ? batch_size_count : DEFAULT_BATCH_SIZE,
    bytes: batch_size_bytes > 0 ? batch_size_bytes : DEFAULT_BATCH_BYTES,
  };
}
