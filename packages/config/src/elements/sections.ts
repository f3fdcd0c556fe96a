import { Level, loggerKind, type AppenderHandle, type LoggerConfig } from '@decaflog/core';
import { LocatedError } from '@decaflog/core/status';
import {
  defineKind,
  definePlugin,
  integer,
  many,
  needless,
  propertyKind,
  text,
  type Plugin,
  type Property,
} from '@decaflog/core/plugins';

/** What a child of Configuration adds to it. */
export interface Section {
  readonly properties?: readonly Property[];
  readonly appenders?: readonly AppenderHandle[];
  readonly loggers?: readonly LoggerConfig[];
  readonly monitored?: readonly string[];
}

export const sectionKind = defineKind<Section>('section');
export const customLevelKind = defineKind<Level>('customLevel');
const monitorResourceKind = defineKind<string>('monitorResource');

const properties = definePlugin({
  kind: sectionKind,
  name: 'Properties',
  description: 'Values for `${name}`, and defaults for `${prefix:name}`.',
  elements: { properties: many(propertyKind, 'The values') },
  create: ({ properties }) => ({ properties }),
});

const appenders = definePlugin({
  kind: sectionKind,
  name: 'Appenders',
  description: 'Holds the appenders.',
  elements: { appenders: many('appender', 'The appenders. If two have the same name, the later one is used') },
  create: ({ appenders }) => ({ appenders }),
});

const loggers = definePlugin({
  kind: sectionKind,
  name: 'Loggers',
  description: 'Holds the loggers.',
  elements: { loggers: many(loggerKind, 'The loggers. If two have the same name, the later one is used') },
  create({ loggers }) {
    const second = loggers.filter(({ name }) => name === '')[1];
    if (second) throw new LocatedError('this is a second root logger; remove one', second.position!);
    return { loggers };
  },
});

const customLevel = definePlugin({
  kind: customLevelKind,
  name: 'CustomLevel',
  description: 'Defines a custom level, which later elements and application code can use.',
  attributes: {
    name: text("The level's name").required(),
    intLevel: integer('The severity as a number: 100 is FATAL and 600 is TRACE').default(0),
  },
  create: ({ name, intLevel }) => Level.forName(name, intLevel),
});

const customLevels = definePlugin({
  kind: sectionKind,
  name: 'CustomLevels',
  description: 'Holds the custom levels.',
  elements: { levels: many(customLevelKind, 'The levels') },
  create: () => ({}),
});

const monitorResource = definePlugin({
  kind: monitorResourceKind,
  name: 'MonitorResource',
  description: 'An additional file to watch, such as a certificate. A change to it reloads the configuration.',
  attributes: { uri: text('Its path or `file:` URI').required() },
  create: ({ uri }) => uri,
});

const monitorResources = definePlugin({
  kind: sectionKind,
  name: 'MonitorResources',
  description: 'Lists additional files for `monitorInterval` to watch.',
  elements: { monitored: many(monitorResourceKind, 'The files') },
  create: ({ monitored }) => ({ monitored }),
});

const asyncWaitStrategyFactory = definePlugin({
  kind: sectionKind,
  name: 'AsyncWaitStrategyFactory',
  description: 'Accepted and not needed: batched output has no thread that waits.',
  attributes: { class: needless('batched output has no thread that waits') },
  create: () => ({}),
});

export const sectionPlugins: readonly Plugin[] = [
  properties,
  appenders,
  loggers,
  customLevels,
  customLevel,
  monitorResources,
  monitorResource,
  asyncWaitStrategyFactory,
];
