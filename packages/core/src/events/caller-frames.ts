import type { EntryPoint } from './call-site';

/**
 * Up to `count` frames, from the caller of `entry` outwards; none if Error is frozen. It works in Node, Bun and Deno,
 * but is slower than the way that call-site.ts has for Node.
 */
export function callerFrames(entry: EntryPoint, count: number): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  try {
    // Reflect, since these cannot be set under --frozen-intrinsics.
    Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: NodeJS.CallSite[]) => frames);
    Reflect.set(Error, 'stackTraceLimit', count);
    Error.captureStackTrace(holder, entry);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
