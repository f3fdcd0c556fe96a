import { flag, needless, unsupported } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { optional } from '../../../plugins/elements';
import { defineKind } from '../../../plugins/kinds';

export interface SocketOptions {
  readonly keepAlive?: boolean;
  readonly tcpNoDelay?: boolean;
}

const NOT_IN_NODE = 'Node cannot set it on a TCP socket';
const preferencesKind = defineKind<object>('socketPerformancePreferences');
const hint = needless('the JVM ignores it too');

export const socketPerformancePreferences = definePlugin({
  kind: preferencesKind,
  name: 'SocketPerformancePreferences',
  aliases: ['PerformancePreferences'],
  description: 'Hints about the priorities of a connection. They are accepted and have no effect.',
  extensionNames: ['PerformancePreferences'],
  attributes: { bandwidth: hint, connectionTime: hint, latency: hint },
  create: () => ({}),
});

export const socketOptionsKind = defineKind<SocketOptions>('socketOptions');

export const socketOptions = definePlugin({
  kind: socketOptionsKind,
  name: 'SocketOptions',
  description: 'Options of the TCP connection of a Socket or Syslog appender.',
  attributes: {
    keepAlive: flag('Whether the system probes an idle connection'),
    tcpNoDelay: flag('Whether small writes go out without waiting for more'),
    oobInline: needless('nothing is read from the peer'),
    receiveBufferSize: needless('nothing is read from the peer'),
    soTimeout: needless('nothing is read from the peer'),
    reuseAddress: needless('the socket is bound to no fixed port'),
    sendBufferSize: needless('the queue holds what the socket cannot take'),
    soLinger: needless('shutdownTimeout says how long closing may take'),
    trafficClass: unsupported(NOT_IN_NODE),
    rfc1349TrafficClass: unsupported(NOT_IN_NODE),
  },
  elements: { performancePreferences: optional(preferencesKind, 'Accepted, and has no effect') },
  create: ({ keepAlive, tcpNoDelay }) => ({ keepAlive, tcpNoDelay }),
});
