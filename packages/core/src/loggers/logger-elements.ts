import { ContextData } from '@decaflog/context';
import { appenderRefKind, type AppenderReference } from '../appenders/appender-reference';
import { log4jProperty } from '../environment/system-properties';
import { Level } from '../levels/level';
import { flag, level, text } from '../plugins/attributes';
import { definePlugin, type Plugin, type ValuesOf } from '../plugins/define-plugin';
import { many, optional } from '../plugins/elements';
import { propertyKind, type Property } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import { loggerKind, type LoggerConfig } from './logger-config';

const attributes = {
  level: level("The least severe level that is logged. The default is the parent's level, or ERROR for the root"),
  additivity: flag('Whether events are also sent to the appenders of parent loggers').default(true),
  includeLocation: flag('Whether layouts may print the call site; by default only for synchronous loggers'),
  levelAndRefs: text('Sets the level and the appender references together, as in `INFO, console, file`'),
};

const elements = {
  references: many(appenderRefKind, "The appenders that receive the logger's events"),
  properties: many(propertyKind, 'Context data to add to each event. ThreadContext entries take precedence'),
  filter: optional('filter', "Decides which events are passed to the logger's appenders and parents"),
};

type Values = ValuesOf<typeof attributes, typeof elements>;

function createConfig(name: string, async: boolean, values: Values, context: PluginContext): LoggerConfig {
  async ||= (log4jProperty('log4j2.contextSelector') ?? '').endsWith('AsyncLoggerContextSelector');
  const { level, references } = values.levelAndRefs ? splitLevelAndRefs(values.levelAndRefs, context) : values;
  return {
    name,
    level,
    additive: values.additivity,
    includeLocation: values.includeLocation ?? !async,
    async,
    filter: values.filter,
    references: distinct(references),
    addProperties: values.properties.length > 0 ? propertyAdder(values.properties, context) : undefined,
    position: context.position(),
  };
}

function splitLevelAndRefs(list: string, context: PluginContext): Pick<Values, 'level' | 'references'> {
  const [first = '', ...names] = list.split(',').map((part) => part.trim());
  const level = Level.toLevel(first, undefined);
  if (!level) context.warn(`"${first}" is not a level, and is ignored`, 'levelAndRefs');
  return {
    level,
    references: names.filter(Boolean).map((name) => context.refer(name, 'levelAndRefs')),
  };
}

/** As in Log4j, only the first reference to an appender counts. */
function distinct(references: readonly AppenderReference[]): AppenderReference[] {
  return references.filter(({ name }, index) => references.findIndex((other) => other.name === name) === index);
}

function propertyAdder(properties: readonly Property[], context: PluginContext): LoggerConfig['addProperties'] {
  const fixed = ContextData.EMPTY.with(new Map(properties.map(({ name, value }) => [name, value])));
  const changing = properties
    .filter(({ value }) => value.includes('${'))
    .map(({ name, rawValue }) => ({ name, resolve: context.substitutor.compile(rawValue.replaceAll('$${', '${')) }));
  if (changing.length > 0) {
    return (event) =>
      fixed.with(new Map(changing.map(({ name, resolve }) => [name, resolve(event)]))).with(event.contextData);
  }
  let own = ContextData.EMPTY;
  let merged = fixed;
  return ({ contextData }) => (contextData === own ? merged : (merged = fixed.with((own = contextData))));
}

/**
 * Warns about a name that has a `*` or ends in a dot. As in Log4j, names are matched literally, so it is unlikely to
 * match any logger.
 */
function checkName(name: string, context: PluginContext): void {
  const star = name.indexOf('*');
  if (star < 0 && !name.endsWith('.')) return;
  const parent = name.slice(0, Math.max(name.lastIndexOf('.', star < 0 ? Infinity : star), 0));
  const hint = parent ? `write "${parent}", which covers all names below it` : 'for all names, use <Root>';
  const cause = star < 0 ? 'it ends in a dot' : '* is no wildcard';
  context.warn(`"${name}" covers only a logger of exactly that name, since ${cause}; ${hint}`, 'name');
}

const named = (name: string, async: boolean, description: string): Plugin =>
  definePlugin({
    kind: loggerKind,
    name,
    description,
    attributes: {
      name: text('The name of the logger. The settings also apply to its descendants').required(),
      ...attributes,
    },
    elements,
    create(values, context) {
      checkName(values.name, context);
      return createConfig(values.name === 'root' ? '' : values.name, async, values, context);
    },
  });

const root = (name: string, async: boolean, description: string): Plugin =>
  definePlugin({
    kind: loggerKind,
    name,
    description,
    attributes,
    elements,
    create: (values, context) => createConfig('', async, values, context),
  });

export const loggerElements: readonly Plugin[] = [
  named('Logger', false, 'Sets the level, filter and appenders of a logger and its descendants.'),
  root('Root', false, 'The parent of all loggers.'),
  named('AsyncLogger', true, 'A Logger whose output is batched.'),
  root('AsyncRoot', true, 'A Root whose output is batched.'),
];
