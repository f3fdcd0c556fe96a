import type { Property } from '../../../plugins/pairs';
import type { PluginContext } from '../../../plugins/plugin-context';
import { checkPort, DEFAULT_CONNECT_MILLIS, unbracket, type Endpoint } from '../delivery/connect';
import { ProducerProperties } from './producer-properties';
import { readSecurity } from './producer-security';

export type ProducerSettings = ReturnType<typeof readProducerSettings>;

/** Reads the Java producer's properties, with the Java producer's defaults. */
export function readProducerSettings(elements: readonly Property[], context: PluginContext) {
  const properties = new ProducerProperties(elements, context);
  const servers = properties.text('bootstrap.servers');
  if (!servers) throw new Error('it needs a Property named bootstrap.servers');

  const compression = properties.choice('compression.type', ['none', 'gzip', 'snappy', 'lz4', 'zstd'], 'none');
  if (compression !== 'none' && compression !== 'gzip')
    context.warn(`kafkajs cannot write ${compression}, so gzip is used, which every consumer reads`);
  const acks = Number(properties.choice('acks', ['all', '-1', '0', '1'], 'all').replace('all', '-1'));
  const requestTimeout = properties.millis('request.timeout.ms');

  const settings = {
    brokers: servers
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(parseBroker),
    clientId: properties.text('client.id') || 'decaflog',
    acks,
    idempotent: properties.text('enable.idempotence')?.toLowerCase() !== 'false' && acks === -1,
    compress: compression !== 'none',
    timeoutMillis: properties.millis('timeout.ms') ?? requestTimeout ?? 30_000,
    connectTimeoutMillis: properties.millis('socket.connection.setup.timeout.ms') ?? DEFAULT_CONNECT_MILLIS,
    maxDelayMillis: properties.millis('reconnect.backoff.max.ms') ?? 1000,
    metadataMaxAge: properties.millis('metadata.max.age.ms') ?? 300_000,
    maxRequestBytes: properties.positive('max.request.size') ?? 1_048_576,
    queueBytes: properties.positive('buffer.memory'),
    ...readSecurity(properties),
  };
  properties.warnAboutUnused();
  return settings;
}

function parseBroker(text: string, index: number): Endpoint {
  const [, host, port] = /^(?:[\w.-]+:\/\/)?(\[[^\]@]+]|[\w.%-]+):(\d+)$/.exec(text) ?? [];
  // The entry is not quoted, because it may contain a password.
  if (!host) throw new Error(`entry ${index + 1} of bootstrap.servers is not of the form host:port`);
  return { host: unbracket(host), port: checkPort(Number(port)) };
}
