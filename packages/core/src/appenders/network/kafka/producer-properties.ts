import type { Property } from '../../../plugins/pairs';
import type { PluginContext } from '../../../plugins/plugin-context';
import { didYouMean } from '../../../status/did-you-mean';

/**
 * Settings that only tune the Java client. They are accepted silently: our own queue does the batching and the retries.
 */
const NEEDLESS = new Set([
  ...['batch.size', 'linger.ms', 'max.block.ms', 'retries', 'delivery.timeout.ms'],
  ...['max.in.flight.requests.per.connection', 'retry.backoff.ms', 'retry.backoff.max.ms', 'reconnect.backoff.ms'],
  ...['send.buffer.bytes', 'receive.buffer.bytes', 'connections.max.idle.ms', 'metadata.max.idle.ms'],
  ...['key.serializer', 'value.serializer', 'client.dns.lookup', 'socket.connection.setup.timeout.max.ms'],
  ...['ssl.keystore.type', 'ssl.truststore.type', 'ssl.keymanager.algorithm', 'ssl.trustmanager.algorithm'],
  ...['metrics.sample.window.ms', 'metrics.num.samples', 'metrics.recording.level', 'enable.metrics.push'],
]);

/**
 * The Property elements of a Kafka appender, by the Java producer's names. It tracks which ones were read, so that the
 * others can be reported.
 */
export class ProducerProperties {
  readonly #values: Map<string, string>;
  readonly #known = new Set(NEEDLESS);

  constructor(
    properties: readonly Property[],
    readonly context: PluginContext,
  ) {
    this.#values = new Map(properties.map(({ name, value }) => [name.trim(), value]));
  }

  /** Returns the value without trimming it, since spaces are significant in a password. */
  exact(name: string): string | undefined {
    this.#known.add(name);
    return this.#values.get(name);
  }

  text(name: string): string | undefined {
    return this.exact(name)?.trim();
  }

  positive(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) > 0) return Number(text);
    return void this.context.warn(`${name} is "${text}", which is not a whole number above 0; the default holds`);
  }

  millis(name: string): number | undefined {
    const value = this.positive(name);
    return value && Math.min(value, 2 ** 31 - 1);
  }

  /**
   * Returns the choice that the value matches in any letter case, or `fallback` if it is absent. Throws for other
   * values.
   */
  choice<const T extends string>(name: string, choices: readonly T[], fallback: T): T {
    const text = this.text(name) ?? fallback;
    const found = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
    if (found === undefined) throw new Error(`${name} is "${text}", and only ${choices.join(', ')} work here`);
    return found;
  }

  warnAboutUnused(): void {
    for (const name of this.#values.keys())
      if (!this.#known.has(name))
        this.context.warn(`the Property ${name} has no effect${didYouMean(name, this.#known)}`);
  }
}
