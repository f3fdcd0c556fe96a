import type { EntryPoint } from './call-site';

/**
 * Returns up to `count` frames, starting at the caller of `entry`, or none if Error is frozen. This works in Node, Bun
 * and Deno, but is slower than the Node-only method in call-site.ts.
 */
export function callerFrames(entry: EntryPoint, count: number): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  try {
    // Under --frozen-intrinsics an assignment would throw, whereas Reflect.set just returns false.
    Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: NodeJS.CallSite[]) => frames);
    Reflect.set(Error, 'stackTraceLimit', count);
    Error.captureStackTrace(holder, entry);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
