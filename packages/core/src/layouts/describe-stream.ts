import { isMainThread } from 'node:worker_threads';
import type { Layout } from './layout';
import type { StreamName } from '../appenders/console/standard-stream';

/** A layout that adapts to a terminal. Only Console calls `forStream`, so a file never gets a terminal's colours. */
export interface StreamAwareLayout extends Layout {
  forStream?(name: StreamName): Layout;
}

interface StreamDescription {
  readonly takesColor: boolean;
  /** The terminal's current width; undefined if there is no terminal or it does not report a width. */
  readonly columns: () => number | undefined;
}

export function describeStream(name: StreamName): StreamDescription {
  // We check the file descriptor, because that is what we write to. In a worker, `process.stdout` never counts as a
  // terminal.
  const { isatty } = require('node:tty') as typeof import('node:tty');
  const isTerminal = isatty(name === 'stdout' ? 1 : 2);
  const stream = isTerminal && isMainThread ? process[name] : undefined;
  return { takesColor: takesColor(isTerminal, process.env), columns: () => stream?.columns || undefined };
}

/** As in Node, FORCE_COLOR comes before the variables that turn colour off. An empty variable counts as not set. */
function takesColor(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return isTerminal && !env.NO_COLOR && !env.NODE_DISABLE_COLORS && env.TERM !== 'dumb';
}
