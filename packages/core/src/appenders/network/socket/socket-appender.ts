import type { Layout } from '../../../layouts/layout';
import { flag, integer, needless, oneOf, text } from '../../../plugins/attributes';
import { findAttribute } from '../../../plugins/config-node';
import { definePlugin, type ValuesOf } from '../../../plugins/define-plugin';
import { one, optional } from '../../../plugins/elements';
import type { PluginContext } from '../../../plugins/plugin-context';
import { checkPort, DEFAULT_CONNECT_MILLIS, millis, unbracket } from '../delivery/connect';
import { encodeEvent } from '../delivery/encode';
import { DEFAULT_RECONNECTION_MILLIS, NetworkAppender } from '../delivery/network-appender';
import { spoolAttributes } from '../delivery/spool/spool-settings';
import type { QueuedRecord } from '../delivery/transport';
import { DEFAULT_TLS, sslKind } from '../tls/ssl';
import { socketOptionsKind } from './socket-options';
import { TcpTransport } from './tcp-transport';
import { UdpTransport } from './udp-transport';

const DEFAULT_PORTS = { TCP: 4560, SSL: 6514 };

/** The attributes that Socket and Syslog share. */
export const socketAttributes = {
  host: text("The server's host name or address").default('localhost'),
  port: integer("The server's port; by default 4560 for TCP and 6514 for TLS"),
  protocol: oneOf(['TCP', 'UDP', 'SSL'], 'The transport. TCP with an Ssl element means SSL').default('TCP'),
  connectTimeoutMillis: millis('How long connecting may take', DEFAULT_CONNECT_MILLIS),
  reconnectionDelayMillis: millis('The longest wait between attempts to connect', DEFAULT_RECONNECTION_MILLIS).alias(
    'reconnectDelayMillis',
    'reconnectDelay',
    'reconnectionDelay',
    'delayMillis',
  ),
  immediateFail: flag('If false, events under a Failover wait for one more attempt to connect').default(true),
  immediateFlush: flag('If false, events are sent together at the end of the event-loop turn').default(true),
  bufferedIo: flag('If false, events are sent at once, whatever immediateFlush says').default(true),
  bufferSize: needless('events are sent in batches of up to 64 KB'),
  advertise: flag('Has no effect but a warning if true: there is no advertiser'),
  ...spoolAttributes,
};

export const socketElements = {
  ssl: optional(sslKind, 'Enables TLS'),
  socketOptions: optional(socketOptionsKind, 'Options of the TCP connection'),
};

type SocketValues = ValuesOf<typeof socketAttributes, typeof socketElements> & {
  name: string;
  ignoreExceptions: boolean;
};

export function createSocketAppender(values: SocketValues, layout: Layout, context: PluginContext) {
  const { name, ignoreExceptions, protocol, ssl, connectTimeoutMillis, immediateFail } = values;
  const host = unbracket(values.host);
  if (host === '') throw new Error('the host is empty');
  // Using the default port for an invalid one would send events to a server that the configuration does not name.
  if (values.port === undefined && findAttribute(context.node, 'port')) throw new Error('it has no usable port');
  const port = checkPort(values.port ?? 0);
  if (protocol === 'UDP' && port === 0) throw new Error('UDP needs a port');
  if (protocol === 'UDP' && ssl) context.warn('Ssl has no effect with UDP: events are sent in the clear', 'protocol');
  if (values.advertise) context.warn('there is no advertiser, so the appender is not advertised', 'advertise');

  const tls = ssl ?? (protocol === 'SSL' ? DEFAULT_TLS : undefined);
  const transport =
    protocol === 'UDP'
      ? new UdpTransport({ host, port }, layout)
      : new TcpTransport({
          host,
          port: port || DEFAULT_PORTS[tls ? 'SSL' : 'TCP'],
          layout,
          connectTimeoutMillis,
          tls,
          options: values.socketOptions ?? {},
        });

  return new NetworkAppender<QueuedRecord>(
    {
      name,
      ignoreExceptions,
      layout,
      transport,
      toRecord(event) {
        const body = encodeEvent(layout, event);
        return body.length === 0 ? undefined : { body };
      },
      maxDelayMillis: values.reconnectionDelayMillis,
      immediateFlush: values.immediateFlush || !values.bufferedIo || protocol === 'UDP',
      immediateFail,
      connectOnStart: true,
      spool: values,
    },
    context,
  );
}

export const socketAppender = definePlugin({
  kind: 'appender',
  name: 'Socket',
  description: 'Sends events over TCP, TLS or UDP.',
  attributes: socketAttributes,
  elements: { layout: one('layout', 'Formats each event'), ...socketElements },
  create: (values, context) => createSocketAppender(values, values.layout, context),
});
