// Takes the place of the runtime that reads configuration files. Here there is one configuration: the console.
import type * as Original from '@decaflog/config';
import { activate, AppenderHandle, AppenderReference, Hierarchy, Level, plainLoggerConfig } from '@decaflog/core';
import { status } from '@decaflog/core/status';
import { consoleAppender } from './console-appender';
import { SystemProperties } from './system-properties';

const NAME = 'console';
const POSITION = { file: 'decaflog', line: 1, column: 1 };

let hierarchy: Hierarchy | undefined;

function rootLevel(): Level {
  const given = SystemProperties.get('log4j2.level') ?? process.env.LOG4J_LEVEL;
  const level = Level.toLevel(given, undefined);
  if (given && !level) status.warn(`"${given}" is not a level, so the root logger has INFO`);
  return level ?? Level.INFO;
}

function start(): Hierarchy {
  const reference = new AppenderReference(NAME, POSITION);
  reference.handle = new AppenderHandle(NAME, consoleAppender, undefined, true, POSITION);
  activate((hierarchy = new Hierarchy([plainLoggerConfig('', rootLevel(), [reference])])));
  return hierarchy;
}

/** Warns instead of throwing, because the same application code may also run in Node, where the call works. */
function hasNoEffect(call: string): void {
  status.warn(
    `${call} has no effect in a browser or an edge runtime, where no configuration is read. ` +
      'Lines go to the console, and Configurator.setLevel sets their levels',
  );
}

export const runtime: Pick<typeof Original.runtime, keyof typeof Original.runtime> = {
  configuration: undefined,
  ensureStarted: () => void (hierarchy ?? start()),
  initialize: () => hasNoEffect('Configurator.initialize'),
  pluginAdded: () => hasNoEffect('registerPlugin'),
  reconfigure: () => void start(),
  changeLevels(change) {
    const current = hierarchy ?? start();
    change(current);
    activate(current);
  },
  // The console buffers nothing and has nothing to close.
  flush: () => Promise.resolve(),
  shutdown: () => Promise.resolve(),
};
