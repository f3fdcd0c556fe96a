// Finds the class, method, file and line of a logging call. Capturing a stack frame cannot be avoided, but turning it
// into a CallSite (with source maps) is done once for each position in the code and then cached. The same position must
// keep returning the same object, because layouts cache their output by its identity. Nothing here may throw or leave
// the application's Error changed.

import vm from 'node:vm';
import { callerFrames } from './caller-frames';
import { describeSite } from './call-site-names';
import { originalPosition } from './source-maps';

/** The location of a logging call in the source code. */
export interface CallSite {
  /** The class name, or the file's name without its extension if the call is not in a method. */
  readonly className: string;
  readonly methodName: string;
  /** The file's name, without its folder. */
  readonly fileName: string;
  /** -1 if it is not known. */
  readonly lineNumber: number;
}

/** A function that the application called in order to log. Its caller is the call site. */
export interface EntryPoint {
  (...args: never[]): unknown;
  /**
   * Matches the files of a library that forwards the application's calls. The call site is the first frame outside
   * them.
   */
  readonly calledThrough?: RegExp;
}

/** The call site if it was captured in advance, or else the function by which to find it. */
export type Caller = CallSite | EntryPoint | undefined;

/** When this many call sites are cached, the cache is cleared and starts again. */
const MAX_CACHED_SITES = 10_000;

interface CachedSite {
  readonly type: string | null;
  readonly site: CallSite;
  /** The entry for the same position with another receiver type, since an inherited method runs on several classes. */
  readonly next: CachedSite | undefined;
}

/** The cached call sites, by file and then by offset in the file. */
const sites = new Map<string, Map<number, CachedSite>>();
let siteCount = 0;

/**
 * The object that receives each captured stack. It is shared, because adding `stack` to a new object makes a capture
 * slower.
 */
let holder: { stack?: unknown } | undefined;

/**
 * The fast path works only on Node. Bun gives no frames in a separate realm, and neither Bun nor Deno gives a frame's
 * offset in its file.
 */
const isNode = !process.versions.bun && !process.versions.deno;

/** The most frames that a forwarding library is expected to put between the application and the logger. */
const MAX_PASSING_FRAMES = 8;

/**
 * Captures the caller of `entry`, which must be on the stack, for `markedSite` to read. A capture takes longer for each
 * frame that V8 has to walk. So the first call replaces this function with V8's own `captureStackTrace`, which adds no
 * frame.
 */
export let markCaller = (entry: EntryPoint): void => {
  if (!isNode) return void (holder = { stack: callerFrames(entry, 1) });
  // We use the Error of a private realm, which can stay configured for this. The application's Error may be frozen or
  // have hooks.
  const realm = vm.runInContext('globalThis', vm.createContext(vm.constants.DONT_CONTEXTIFY)) as typeof globalThis;
  realm.Error.stackTraceLimit = 1;
  realm.Error.prepareStackTrace = (_, frames) => frames;
  markCaller = realm.Error.captureStackTrace.bind(undefined, (holder = new realm.Object()));
  markCaller(entry);
};

/**
 * The call site that `markCaller` has just captured. The same position always returns the same object. Never throws.
 */
export function markedSite(): CallSite | undefined {
  try {
    const frames = holder!.stack;
    // While V8 is preparing another stack trace, `stack` is a string instead of an array of frames.
    return Array.isArray(frames) && frames.length > 0 ? siteOf(frames[0] as NodeJS.CallSite) : undefined;
  } catch {
    // The stack is about to overflow.
    return undefined;
  }
}

/** The caller of `entry`, which must be on the stack. Never throws. */
export function captureCallSite(entry: EntryPoint): CallSite | undefined {
  try {
    if (entry.calledThrough) return siteBeyond(entry, entry.calledThrough);
    markCaller(entry);
    return markedSite();
  } catch {
    // The stack is about to overflow.
    return undefined;
  }
}

function siteBeyond(entry: EntryPoint, library: RegExp): CallSite | undefined {
  const frames = callerFrames(entry, MAX_PASSING_FRAMES);
  const frame = frames.find((frame) => {
    const file = frame.getFileName();
    return file && !library.test(file);
  });
  return frame && siteOf(frame);
}

function siteOf(frame: NodeJS.CallSite): CallSite {
  // Deno applies source maps to `getFileName`, but not to `getScriptNameOrSourceURL`.
  const file = isNode ? frame.getScriptNameOrSourceURL() : frame.getFileName();
  // Native and evaluated code has no file name to use as a key, so its call sites are not cached.
  if (!file) return describe(frame, frame.getTypeName(), '');
  const position = isNode ? frame.getPosition() : frame.getLineNumber()! * 2 ** 26 + frame.getColumnNumber()!;
  const type = frame.getTypeName();
  let cached = sites.get(file)?.get(position);
  while (cached && cached.type !== type) cached = cached.next;
  if (cached) return cached.site;

  if (++siteCount > MAX_CACHED_SITES) {
    sites.clear();
    siteCount = 1;
  }
  const site = describe(frame, type, file);
  const inFile = sites.get(file) ?? new Map<number, CachedSite>();
  sites.set(file, inFile.set(position, { type, site, next: inFile.get(position) }));
  return site;
}

function describe(frame: NodeJS.CallSite, type: string | null, file: string): CallSite {
  const { path, line } = originalPosition(frame, file);
  const name = frame.getFunctionName();
  if (frame.isConstructor()) return describeSite(name, '<init>', path, line);
  // `getMethodName` names an anonymous function after the property that holds it, which for a timer is `_onTimeout`.
  const isTimer = type === 'Timeout' || type === 'Immediate';
  return describeSite(type, name ?? (isTimer ? null : frame.getMethodName()), path, line);
}
