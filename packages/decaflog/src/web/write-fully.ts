import type * as Original from '@decaflog/core';

/** Only status messages are written through this. They go to the console instead of stderr. */
export const writeFully: typeof Original.writeFully = (_, line) => console.warn(String(line).trimEnd());
