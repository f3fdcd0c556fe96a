import type { AppenderReference, LoggerConfig } from '@decaflog/core';
import type { Position } from '@decaflog/core/plugins';
import { secretAttributes } from '@decaflog/decaflog/tooling';
import { childrenOf, flatten, writtenAttributes, type Element } from '../inspect/element';
import { chainOf, elementOf, stagesOf } from '../inspect/flow';
import type { Model } from '../inspect/inspect';
import { printable } from '../output/text';
import type { Secrets } from '../inspect/secrets';

/** A connection from a logger or an appender to an appender. */
export interface Connection {
  readonly name: string;
  /** Undefined if there is no such appender. */
  readonly target: AppenderOutline | undefined;
  /** Its role in the parent (such as "primary"), its level and its filters. */
  readonly remarks: readonly string[];
}

export interface AppenderOutline {
  readonly name: string;
  readonly description: string;
  readonly position: Position;
  readonly filters: readonly string[];
  readonly connections: Connection[];
  /** Whether it is nested in another appender, so that no reference can name it. */
  readonly isInner: boolean;
}

export interface LoggerOutline {
  readonly name: string;
  readonly level: string;
  readonly inheritsLevel: boolean;
  readonly additive: boolean;
  readonly async: boolean;
  readonly position: Position | undefined;
  readonly filters: readonly string[];
  readonly connections: readonly Connection[];
  /** The appenders that it reaches through its parents. */
  readonly inherited: readonly string[];
  readonly children: readonly LoggerOutline[];
}

/** The data that `tree` shows. Every string in it is already free of secrets and control characters. */
export interface Outline {
  readonly filters: readonly string[];
  readonly root: LoggerOutline;
  readonly appenders: readonly AppenderOutline[];
}

const DESTINATIONS = ['target', 'fileName', 'protocol', 'host', 'port', 'topic', 'to'];

export function outline(model: Model, secrets: Secrets): Outline {
  const { hierarchy } = model;
  const safe = (text: string): string => printable(secrets.hide(text));
  const filtersOf = (owner: Element | undefined): string[] =>
    (owner ? chainOf(owner) : []).map((filter) => safe(describeFilter(filter, model)));

  const elements = model.elements.filter(({ plugin }) => plugin.kind === 'appender');
  const appenders = new Map<unknown, AppenderOutline>();
  for (const element of elements) {
    const { product, values, node, parent } = element;
    const [name, description] = [safe(String(values.name)), safe(describeAppender(element))];
    const isInner = parent?.plugin.name !== 'Appenders';
    appenders.set(product, {
      name,
      description,
      position: node.position,
      filters: filtersOf(element),
      connections: [],
      isInner,
    });
  }
  const connectionTo = (name: unknown, ...remarks: string[]): Connection => ({
    name: safe(String(name)),
    target: appenders.get(model.appenders.get(String(name))),
    remarks,
  });
  const connectionOf = (reference: AppenderReference, ...remarks: string[]): Connection =>
    connectionTo(
      reference.name,
      ...remarks,
      // The loader has linked the reference to another appender because the plugin of its own is missing.
      ...(reference.handle && reference.handle.name !== reference.name ? ['goes to the console instead'] : []),
      ...(reference.level ? [`${reference.level} and above`] : []),
      ...filtersOf(elementOf(model, reference)),
    );

  function connectionsBelow({ plugin, values, product, children }: Element, role: string[]): Connection[] {
    if (plugin.kind === 'appenderRef') return [connectionOf(product as AppenderReference, ...role)];
    if (plugin.kind === 'appender') return [{ ...connectionTo(values.name, ...role), target: appenders.get(product) }];
    if (plugin.kind === 'route') role = [values.key === undefined ? 'default route' : safe(`key ${values.key}`)];
    if (plugin.kind === 'failovers') role = ['on failure'];
    if (plugin.kind === 'appenderSet') role = ['if the script chooses it'];
    const named = plugin.kind === 'route' && values.ref !== undefined ? [connectionTo(values.ref, ...role)] : [];
    return [...named, ...children.flatMap((child) => connectionsBelow(child, role))];
  }
  for (const { product, values, children } of elements) {
    const { connections } = appenders.get(product)!;
    if (values.primary !== undefined) connections.push(connectionTo(values.primary, 'primary'));
    connections.push(...children.flatMap((child) => connectionsBelow(child, [])));
    if (values.errorRef !== undefined) connections.push(connectionTo(values.errorRef, 'on failure'));
  }

  const configs = hierarchy.configs.sort((a, b) => (a.name < b.name ? -1 : 1));
  const parents = new Map(configs.map((config) => [config, hierarchy.lineageOf(config.name)[1]]));
  const loggerOf = (config: LoggerConfig): LoggerOutline => ({
    name: config.name === '' ? 'Root' : safe(config.name),
    level: hierarchy.levelOf(config.name).name,
    inheritsLevel: !config.level && config.name !== '',
    additive: config.additive || config.name === '',
    async: config.async,
    position: config.position,
    filters: filtersOf(elementOf(model, config)),
    connections: config.references.map((reference) =>
      connectionOf(reference, ...(config.position ? [] : ['built in'])),
    ),
    inherited: stagesOf(model, config.name)
      .slice(1)
      .flatMap(({ references }) => references.map(({ name }) => safe(name))),
    children: configs.filter((child) => parents.get(child) === config).map(loggerOf),
  });
  return { filters: filtersOf(model.root), root: loggerOf(configs[0]!), appenders: [...appenders.values()] };
}

function describeAppender(appender: Element): string {
  const { plugin, values, children } = appender;
  const keys = values.fileName === undefined ? [...DESTINATIONS, 'filePattern'] : DESTINATIONS;
  const places = keys.filter((key) => !plugin.attributes[key]?.spec.secret).map((key) => values[key]);
  const key = childrenOf(appender, 'routes')[0]?.values.pattern;
  const head = [plugin.name, ...places, key && `by ${key}`]
    .filter((each) => each && typeof each !== 'object')
    .join(' ');
  const details = children.filter((child) => ['layout', 'rewritePolicy'].includes(child.plugin.kind));
  const holds = plugin.traits?.holds?.(values);
  const holding = holds
    ? [`holds below ${holds.pass} until ${holds.trigger}${values.key ? `, by ${values.key}` : ''}`]
    : [];
  return [head, ...holding, ...details.map((each) => each.plugin.name)].join(', ');
}

function describeFilter(filter: Element, { resolve }: Model): string {
  const { plugin, node, values } = filter;
  const hidden = secretAttributes(node, undefined);
  const settings = [...writtenAttributes(node)]
    .filter(([key]) => key in plugin.attributes && !/^on(Match|Mismatch)$/.test(key) && !hidden.has(key))
    .map(([key, { value }]) => `${key}=${resolve(value)}`);
  const pairs = flatten(filter)
    .filter((each) => each.plugin.kind === 'keyValuePair')
    .map((pair) => `${pair.values.key}=${pair.values.value}`);
  const results = values.onMatch ? `: ${values.onMatch}, else ${values.onMismatch}` : '';
  return [plugin.name, ...settings, ...(pairs.length > 0 ? [`{${pairs.join(', ')}}`] : [])].join(' ') + results;
}
