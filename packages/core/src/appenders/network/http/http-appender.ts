import type { LogEvent } from '../../../events/log-event';
import { flag, text } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { many, one, optional } from '../../../plugins/elements';
import { propertyKind, type Property } from '../../../plugins/pairs';
import type { PluginContext } from '../../../plugins/plugin-context';
import { DEFAULT_CONNECT_MILLIS, millis } from '../delivery/connect';
import { encodeEvent } from '../delivery/encode';
import { NetworkAppender } from '../delivery/network-appender';
import { DEFAULT_TLS, sslKind } from '../tls/ssl';
import { HttpTransport, type HttpRecord } from './http-transport';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FRAMING_HEADERS = /^(content-length|transfer-encoding)$/i;

export const httpAppender = definePlugin({
  kind: 'appender',
  name: 'Http',
  description: 'Sends each event as the body of an HTTP request.',
  attributes: {
    url: text('The http or https URL').required().secret(),
    method: text('The request method').default('POST'),
    connectTimeoutMillis: millis('How long connecting may take', DEFAULT_CONNECT_MILLIS),
    readTimeoutMillis: millis('How long to wait for the response', 30_000),
    verifyHostname: flag("Whether the server's certificate must match the host name", true).default(true),
  },
  elements: {
    layout: one('layout', 'Formats the body, and determines its content type'),
    headers: many(propertyKind, 'A request header. Lookups written as $${…} are resolved for each event'),
    ssl: optional(sslKind, 'The key store and trust store for an https URL'),
  },
  create(values, context) {
    const { name, ignoreExceptions, layout, ssl, connectTimeoutMillis, readTimeoutMillis } = values;
    const url = parseUrl(values.url);
    const secure = url.protocol === 'https:';
    if (ssl && !secure) throw new Error('it has an Ssl element, so its url must start with https');
    const given = ssl ?? DEFAULT_TLS;
    const tls = secure ? { ...given, verifyHostName: given.verifyHostName && values.verifyHostname } : undefined;
    const method = parseMethod(values.method);
    const headersFor = compileHeaders(layout.contentType ?? 'text/plain', values.headers, context);

    return new NetworkAppender<HttpRecord>(
      {
        name,
        ignoreExceptions,
        layout,
        transport: new HttpTransport({ url, method, connectTimeoutMillis, readTimeoutMillis, tls }),
        destination: `${method} ${url.href}`,
        toRecord: (event) => ({ body: encodeEvent(layout, event), ...headersFor(event) }),
      },
      context,
    );
  },
});

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') throw new Error('its url is not an http or https URL');
  return url;
}

function parseMethod(text: string): string {
  const method = text.trim().toUpperCase();
  if (!TOKEN.test(method) || method === 'CONNECT') throw new Error(`"${text}" is not a method that can carry an event`);
  // Java's HTTP client turns a GET request with a body into a POST.
  return method === 'GET' ? 'POST' : method;
}

function compileHeaders(contentType: string, properties: readonly Property[], context: PluginContext) {
  const fixed: Record<string, string> = { 'Content-Type': contentType };
  const varying: [string, (event: LogEvent) => string][] = [];
  for (const { name, value, rawValue } of properties) {
    if (!TOKEN.test(name)) {
      // The name may be a whole header line with a token in it, so only its start is shown.
      context.error(`the Property that starts with "${/^[\w-]*/.exec(name)![0]}" has no valid header name`);
    } else if (FRAMING_HEADERS.test(name)) {
      context.warn(`the header ${name} is left out, since the body decides it`);
    } else if (value.includes('${') && rawValue.includes('${')) {
      context.readsContext();
      varying.push([name, context.substitutor.compile(rawValue.replaceAll('$${', '${'))]);
    } else {
      fixed[name] = headerValue(value);
    }
  }
  return (event: LogEvent): Pick<HttpRecord, 'headers' | 'extraBytes'> => {
    const headers = varying.length === 0 ? fixed : { ...fixed };
    let extraBytes = 0;
    for (const [name, resolve] of varying) extraBytes += (headers[name] = headerValue(resolve(event))).length;
    return { headers, extraBytes };
  };
}

/**
 * Replaces control characters, since a line break would start another header. Node writes one byte per character, so
 * the value is passed as its UTF-8 bytes.
 */
const headerValue = (text: string): string => Buffer.from(text.replace(/[\0-\x1f\x7f]/g, ' ')).toString('latin1');
