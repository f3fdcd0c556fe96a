import type { LogEvent } from '../events/log-event';
import { integer, text } from '../plugins/attributes';
import type { Position } from '../plugins/config-node';
import { definePlugin } from '../plugins/define-plugin';
import { many, one } from '../plugins/elements';
import { defineKind } from '../plugins/kinds';
import { Outage } from '../status/outage';
import { appenderRefKind, type AppenderReference } from './appender-reference';
import type { LocationRelay } from './requires-location';

type Fallback = LogEvent['fallback'];

const DEFAULT_RETRY_SECONDS = 60;

const failoversKind = defineKind<AppenderReference[]>('failovers');

export const failovers = definePlugin({
  kind: failoversKind,
  name: 'Failovers',
  description: 'The appenders that a Failover tries, in order, when its primary fails.',
  traits: { ignoresReferenceFilters: true },
  elements: { references: many(appenderRefKind, 'The appenders') },
  create({ references }, context) {
    if (references.length === 0) throw new Error('it needs an AppenderRef');
    for (const { name, level, filter } of references)
      if (level || filter) context.warn(`as in Log4j, the level and filter of the reference to "${name}" are ignored`);
    return references;
  },
});

export const failover = definePlugin({
  kind: 'appender',
  name: 'Failover',
  description: 'Writes to a primary appender, and to secondary appenders while the primary is failing.',
  attributes: {
    primary: text("The primary appender's name").required(),
    retryIntervalSeconds: integer('Seconds to wait before a failed primary is tried again')
      .alias('retryInterval')
      .default(DEFAULT_RETRY_SECONDS),
  },
  elements: { failovers: one(failoversKind, 'The secondary appenders') },
  create({ name, primary, retryIntervalSeconds: seconds, failovers }, context) {
    if (seconds < 0) context.warn(`it is negative, so ${DEFAULT_RETRY_SECONDS} is used`, 'retryIntervalSeconds');
    const targets = [context.refer(primary, 'primary'), ...failovers];
    return new Failover(name, targets, seconds < 0 ? DEFAULT_RETRY_SECONDS : seconds, context.position());
  },
});

class Failover implements LocationRelay {
  readonly forwards = true;
  readonly #targets: readonly AppenderReference[];
  readonly #retrySeconds: number;
  /** For each target, the function that takes an event which the target gives up on after `append` has returned. */
  readonly #fallbacks: readonly Fallback[];
  readonly #primaryOutage: Outage;
  readonly #outage: Outage;
  /** When to try the primary again, in seconds of uptime. It is 0 while the primary works. */
  #retryAt = 0;

  constructor(name: string, targets: readonly AppenderReference[], retrySeconds: number, position: Position) {
    this.#targets = targets;
    this.#retrySeconds = retrySeconds;
    this.#fallbacks = targets.map((_, index) => this.#fallbackOf(index, undefined));
    this.#primaryOutage = new Outage(`The primary "${targets[0]!.name}" of Failover "${name}"`, position);
    this.#outage = new Outage(`Appender "${name}"`, position);
  }

  get relaysLocationTo(): readonly AppenderReference[] {
    return this.#targets;
  }

  append(event: LogEvent): void {
    const isSuspended = this.#retryAt !== 0 && process.uptime() < this.#retryAt;
    if (isSuspended)
      event.trace?.note(`the primary "${this.#targets[0]!.name}" has failed, and is not yet tried again`);
    this.#deliver(event, isSuspended ? 1 : 0, event.fallback);
  }

  stop(): void {
    this.#primaryOutage.close();
    this.#outage.close();
  }

  /** Tries the targets in order, starting at `first`. `outer` is the fallback of an enclosing Failover, if any. */
  #deliver(event: LogEvent, first: number, outer: Fallback): void {
    let failure: unknown;
    for (let index = first; index < this.#targets.length; index++) {
      event.fallback = outer ? this.#fallbackOf(index, outer) : this.#fallbacks[index];
      try {
        return this.#deliverTo(index, event);
      } catch (error) {
        failure = error;
        if (event.trace) event.trace.note(`"${this.#targets[index]!.name}" fails`);
        else if (index === 0) this.#suspendPrimary(error);
      } finally {
        event.fallback = outer;
      }
    }
    throw failure;
  }

  #deliverTo(index: number, event: LogEvent): void {
    const { handle, name } = this.#targets[index]!;
    if (!handle?.available) throw new Error(`"${name}" is not running`);
    const retryAt = this.#retryAt;
    const taken = handle.deliverOrThrow(event);
    if (!taken || index > 0 || retryAt === 0 || retryAt !== this.#retryAt || event.trace) return;
    this.#retryAt = 0;
    // A primary with a queue has only accepted the event so far, and it reports its own losses.
    this.#primaryOutage.end(handle.appender.pending === undefined);
  }

  #suspendPrimary(cause: unknown): void {
    this.#retryAt = process.uptime() + this.#retrySeconds;
    this.#primaryOutage.lose(cause, 0);
  }

  #fallbackOf(index: number, outer: Fallback): Fallback {
    if (index === this.#targets.length - 1) return outer;
    return (event) => {
      if (index === 0) this.#suspendPrimary('it has handed events back');
      try {
        this.#deliver(event, index + 1, outer);
      } catch (error) {
        if (outer) outer(event);
        else this.#outage.lose(error);
      }
    };
  }
}
