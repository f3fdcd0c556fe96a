import { activateContext } from '@decaflog/context';
import { Level, type Lookup } from '@decaflog/core';
import { activateRedactions, redactionsOf, type Report } from '@decaflog/core/status';
import { createSubstitutor, type Substitutor } from '@decaflog/core/formats';
import type { ConfigurationInfo, Position } from '@decaflog/core/plugins';
import { BuildSecrets } from '../secrets/build-secrets';
import { Builder } from './builder';
import { AppenderRefResolver } from './appender-ref-resolver';
import { LifecycleGroup } from './lifecycle-group';
import { MissingPlugins } from './missing-plugins';
import type { Registry } from '../plugins/registry';

/** The state that all elements of one configuration share. */
export class BuildContext {
  readonly lifecycle = new LifecycleGroup();
  readonly appenderRefs: AppenderRefResolver;
  readonly missingPlugins = new MissingPlugins();
  readonly substitutor: Substitutor;
  /** Whether the file uses an element for which no plugin is registered. */
  lacksPlugins = false;
  #position: Position;
  readonly #shared = new Map<symbol, unknown>();
  readonly #lookups = new Map<string, Lookup | undefined>();
  #readsContext = false;
  #running = false;

  constructor(
    readonly registry: Registry,
    readonly report: Report,
    public info: ConfigurationInfo,
    position: Position,
    readonly secrets = new BuildSecrets(),
  ) {
    this.#position = position;
    this.appenderRefs = new AppenderRefResolver(report);
    this.substitutor = createSubstitutor({
      properties: info.properties,
      lookupFor: (prefix) => this.#lookupFor(prefix),
      noteAnswer: (key, answer) => this.secrets.noteAnswer(key, answer),
      warn: (message) => report(Level.WARN, message, this.#position),
    });
  }

  /** Runs `task`, reporting any problem with a lookup at `position`. */
  at<T>(position: Position, task: () => T): T {
    const outer = this.#position;
    this.#position = position;
    try {
      return task();
    } finally {
      this.#position = outer;
    }
  }

  shared<T>(key: symbol, make: () => T): T {
    if (!this.#shared.has(key)) this.#shared.set(key, make());
    return this.#shared.get(key) as T;
  }

  noteContextUse(): void {
    this.#readsContext = true;
    if (this.#running) activateContext();
  }

  start(): void {
    this.#running = true;
    this.secrets.start();
    activateRedactions(redactionsOf(this));
    if (this.#readsContext) activateContext();
    this.lifecycle.start();
  }

  #lookupFor(prefix: string): Lookup | undefined {
    const plugin = this.registry.find('lookup', prefix);
    if (!plugin) return undefined;
    if (!this.#lookups.has(plugin.name)) {
      const position = this.#position;
      const node = { name: `\${${prefix}:…}`, attributes: [], children: [], text: undefined, position };
      const lookup = new Builder(this, this.lifecycle).buildAs(plugin, node)?.product as Lookup | undefined;
      this.#lookups.set(plugin.name, lookup);
    }
    return this.#lookups.get(plugin.name);
  }
}
