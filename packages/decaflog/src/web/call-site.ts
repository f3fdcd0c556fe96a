// Call sites need V8's frames and `node:vm`. No line on the console has a place for one.
import type * as Original from '@decaflog/core';

export const markCaller: typeof Original.markCaller = () => {};
export const markedSite: typeof Original.markedSite = () => undefined;
export const captureCallSite: typeof Original.captureCallSite = () => undefined;
