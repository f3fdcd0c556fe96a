import { poll } from '../environment/poll';
import { contextText } from '../events/context-text';
import type { LogEvent } from '../events/log-event';
import { integer, text } from '../plugins/attributes';
import type { Position } from '../plugins/config-node';
import { definePlugin, type Lifecycle, type ValuesOf } from '../plugins/define-plugin';
import type { PluginContext } from '../plugins/plugin-context';
import { lazyModule } from '../platform/lazy-module';
import { formatPosition, LocatedError } from '../status/problem';
import { causeOf, status } from '../status/status-logger';
import { contextMapSource, type ContextMapSource } from './context-map-source';
import { matchResults, type Filter, type Result } from './filter';
import { operator, WantedValues } from './wanted-values';

/** A separate module, so that a configuration with other filters does not load the JSON parser. */
const documentReader = lazyModule(
  'the JSON reader',
  () => require('./context-map-document') as typeof import('./context-map-document'),
);

const attributes = {
  configLocation: text('The path or URL of a JSON document such as `{"configs": {"loginId": ["ada"]}}`')
    .required()
    .secret(),
  pollInterval: integer('Seconds between checks of the document for changes; 0 reads it once').default(0),
  operator: operator.default('or').extension(),
  ...matchResults,
};

export const mutableThreadContextMapFilter = definePlugin({
  kind: 'filter',
  name: 'MutableThreadContextMapFilter',
  aliases: ['MutableContextMapFilter'],
  description:
    'Matches context entries against values from a file or a URL. If there are no values, the result is NEUTRAL.',
  attributes,
  traits: { decidesBy: 'match-or-neutral' },
  create(settings, context) {
    context.readsContext();
    // Loaded now, because the first document may only arrive later.
    documentReader();
    try {
      return new MutableFilter(contextMapSource(settings.configLocation), settings, context);
    } catch (error) {
      throw new LocatedError(causeOf(error), context.position('configLocation'));
    }
  },
});

class MutableFilter implements Filter, Lifecycle {
  readonly #stopping = new AbortController();
  #wanted: WantedValues | undefined;
  #whyNoValues = 'has not been read yet';
  /** The last document read, valid or not, so that each version is parsed and reported only once. */
  #seen: Buffer | undefined;
  #unreachable = false;
  #warn: (message: string) => void;

  constructor(
    private readonly source: ContextMapSource,
    private readonly settings: ValuesOf<typeof attributes>,
    private readonly context: PluginContext,
  ) {
    this.#warn = (message) => context.warn(message, 'configLocation');
    try {
      if (source.readNow) this.#update(source.readNow());
    } catch (error) {
      this.#reportFailure(error);
    }
  }

  start(): void {
    const { source, settings, context } = this;
    this.#warn = (message) => status.warn(`<${context.node.name}>: ${message}`, context.position('configLocation'));
    void (source.readNow ? Promise.resolve() : this.#refresh()).then(() => {
      const { signal } = this.#stopping;
      if (settings.pollInterval > 0 && !signal.aborted)
        poll(settings.pollInterval * 1000, signal, () => this.#refresh());
    });
  }

  stop(): void {
    this.#stopping.abort();
  }

  filter(event: LogEvent): Result {
    if (this.#wanted === undefined) return 'NEUTRAL';
    return this.#wanted.matches(event, contextText) ? this.settings.onMatch : this.settings.onMismatch;
  }

  reason(event: LogEvent): string {
    if (this.#wanted === undefined) return `${this.source.name} ${this.#whyNoValues}`;
    return `in the context, ${this.#wanted.reason(event, contextText)} (values from ${this.source.name})`;
  }

  async #refresh(): Promise<void> {
    const { signal } = this.#stopping;
    try {
      const bytes = await this.source.read(signal);
      if (!signal.aborted) this.#update(bytes);
    } catch (error) {
      if (!signal.aborted) this.#reportFailure(error);
    }
  }

  #update(bytes: Buffer | undefined): void {
    if (this.#unreachable) this.#warn(`${this.source.name} can be reached again`);
    this.#unreachable = false;
    if (bytes && this.#seen?.equals(bytes)) return;
    this.#seen = bytes;
    const warn = (message: string, position: Position): void => this.#warn(`${formatPosition(position)}: ${message}`);
    try {
      const values = bytes && documentReader().readContextMapDocument(bytes, this.source.name, warn);
      this.#wanted = values?.size ? new WantedValues(values, this.settings.operator) : undefined;
      this.#whyNoValues = values ? 'lists no values' : 'does not exist';
    } catch (error) {
      if (!(error instanceof LocatedError)) throw error;
      this.#whyNoValues = 'is malformed';
      warn(`${error.message}; ${this.#outcome()}`, error.position);
    }
  }

  #reportFailure(cause: unknown): void {
    this.#whyNoValues = 'cannot be read';
    if (!this.#unreachable) this.#warn(`${this.source.name} cannot be read: ${causeOf(cause)}; ${this.#outcome()}`);
    this.#unreachable = true;
  }

  #outcome(): string {
    return this.#wanted ? 'the last good values are kept' : 'the filter is NEUTRAL';
  }
}
