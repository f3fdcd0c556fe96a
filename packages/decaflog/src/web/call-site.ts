// Finding a call site needs V8's stack frames and `node:vm`. The console output of this build does not show one.
import type * as Original from '@decaflog/core';

export const markCaller: typeof Original.markCaller = () => {};
export const markedSite: typeof Original.markedSite = () => undefined;
export const captureCallSite: typeof Original.captureCallSite = () => undefined;
export const acceptTransformedCalls: typeof Original.acceptTransformedCalls = () => {};
