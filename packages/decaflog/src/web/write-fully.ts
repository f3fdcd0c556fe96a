import type * as Original from '@decaflog/core';

/** Only status messages come this way, in place of stderr. */
export const writeFully: typeof Original.writeFully = (_, line) => console.warn(String(line).trimEnd());
