import {
  defineKind,
  definePlugin,
  flag,
  integer,
  level,
  many,
  needless,
  text,
  unsupported,
  type ValuesOf,
} from '@decaflog/core/plugins';
import { customLevelKind, sectionKind } from './sections';

const attributes = {
  name: text('A name for the configuration'),
  status: level('The least severe level of status messages to print; WARN by default'),
  dest: text('Where status messages are written: `err`, `out` or a file').default('err'),
  monitorInterval: integer('Seconds between checks of the file for changes; 0 for never').default(0),
  shutdownHook: text('With `disable`, decaflog does not listen for termination signals').default('enable'),
  shutdownTimeout: integer('Milliseconds that shutdown waits for network appenders; 0 means 2000').default(0),
  strict: flag('Whether elements may be written as `<Appender type="File">`').default(false),
  schema: needless('`decaflog check` validates the file'),
  packages: needless('plugins come from registerPlugin'),
  verbose: needless('Log4j no longer reads it either'),
  advertiser: unsupported('announcing appenders over multicast DNS needs a JVM'),
};

const elements = {
  sections: many(sectionKind, 'The sections of the configuration'),
  levels: many(customLevelKind, 'Custom levels'),
  filters: many(
    'filter',
    'Context-wide filters. They run before the level check and can accept an event that fails it',
  ),
};

export type Settings = ValuesOf<typeof attributes>;
export type Contents = ValuesOf<unknown, typeof elements>;

export const configurationElement = definePlugin({
  kind: defineKind<Settings & Contents>('configuration'),
  name: 'Configuration',
  description: 'The root of a configuration.',
  attributes,
  elements,
  create: (values) => values,
});
