import { Level } from '../../levels/level';

export type ShowInDebugger = (level: Level, record: string) => void;

/**
 * A debugger sees calls of the console, and not what is written to a descriptor. The inspector's own console reaches
 * the debugger alone: it prints nothing, and `decaflog/register` does not replace it. Undefined if there is none.
 */
export function debuggerConsole(): ShowInDebugger | undefined {
  // Bun's `inspector.console` writes to stdout, so it would print each line a second time.
  if (!process.features.inspector || process.versions.bun) return undefined;
  const { console } = require('node:inspector') as typeof import('node:inspector');
  return (level, record) => {
    const text = record.replace(/\r?\n$/, '');
    if (level.isMoreSpecificThan(Level.ERROR)) console.error(text);
    else if (level.isMoreSpecificThan(Level.WARN)) console.warn(text);
    // Chrome hides `console.debug` unless asked, and the configuration has already chosen what is to be seen.
    else console.log(text);
  };
}
