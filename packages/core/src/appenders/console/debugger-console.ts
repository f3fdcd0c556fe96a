import { Level } from '../../levels/level';

export type ShowInDebugger = (level: Level, record: string) => void;

/**
 * Returns a function that shows a record in an attached debugger, or undefined if the runtime does not support that.
 *
 * A debugger sees calls to `console`, but not writes to a file descriptor. The inspector's own console goes only to the
 * debugger: it prints nothing, and `decaflog/register` does not replace it.
 */
export function debuggerConsole(): ShowInDebugger | undefined {
  // Bun's `inspector.console` writes to stdout, so it would print each line a second time.
  if (!process.features.inspector || process.versions.bun) return undefined;
  const { console } = require('node:inspector') as typeof import('node:inspector');
  return (level, record) => {
    const text = record.replace(/\r?\n$/, '');
    if (level.isMoreSpecificThan(Level.ERROR)) console.error(text);
    else if (level.isMoreSpecificThan(Level.WARN)) console.warn(text);
    // Chrome hides `console.debug` by default, and the configuration has already decided which levels to show.
    else console.log(text);
  };
}
