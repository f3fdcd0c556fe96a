// Takes the place of `node:timers`.
export const { clearTimeout, setTimeout } = globalThis;
