import vm from 'node:vm';
import { callerFrames } from './caller-frames';
import { describeSite } from './site-names';
import { originalPlace } from './source-maps';

/** Where a logging call stands in the source. */
export interface CallSite {
  /** The class, else the file's stem. */
  readonly className: string;
  readonly methodName: string;
  /** The base name. */
  readonly fileName: string;
  /** -1 if it is not known. */
  readonly lineNumber: number;
}

/** A function that the application called in order to log. Its caller is the call site. */
export interface EntryPoint {
  (...args: never[]): unknown;
  /** Matches the files of a library that passes the application's calls on. The call site is then beyond them. */
  readonly calledThrough?: RegExp;
}

/** The call site if it was captured in advance, or else the function by which to find it. */
export type Caller = CallSite | EntryPoint | undefined;

/** Past this many sites, all are forgotten and worked out again as they come. */
export const MAX_CACHED_SITES = 10_000;

interface Known {
  readonly type: string | null;
  readonly site: CallSite;
  /** The same place with another receiver: an inherited method is called on several classes. */
  readonly next: Known | undefined;
}

/** By file, then by the offset in it. */
const sites = new Map<string, Map<number, Known>>();
let siteCount = 0;

/** Shared, because giving a new object its `stack` costs a fifth of a capture. */
let holder: { stack?: unknown } | undefined;

/** Bun's further realms give no frames, and neither Bun nor Deno gives a frame's offset in its file. */
const isNode = !process.versions.bun && !process.versions.deno;

/** More than any library puts between the application and us. */
const MAX_PASSING_FRAMES = 8;

/**
 * Notes the caller of `entry`, which must be on the stack, for `markedSite`. V8 charges for each frame that it walks,
 * so from its second call on this is V8's own function, which adds none.
 */
export let markCaller = (entry: EntryPoint): void => {
  if (!isNode) return void (holder = { stack: callerFrames(entry, 1) });
  // The Error of a realm of our own can stay set up for this. The application's may be frozen, or have hooks.
  const realm = vm.runInContext('globalThis', vm.createContext(vm.constants.DONT_CONTEXTIFY)) as typeof globalThis;
  realm.Error.stackTraceLimit = 1;
  realm.Error.prepareStackTrace = (_, frames) => frames;
  markCaller = realm.Error.captureStackTrace.bind(undefined, (holder = new realm.Object()));
  markCaller(entry);
};

/** The place that `markCaller` has just noted. One place gives the same object each time. Never throws. */
export function markedSite(): CallSite | undefined {
  try {
    const frames = holder!.stack;
    // While V8 is preparing another stack trace, it gives text and not frames.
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
  // Deno has applied the source map to the one name, and not to the other.
  const file = isNode ? frame.getScriptNameOrSourceURL() : frame.getFileName();
  // Native and evaluated code has no name that would tell one site from another.
  if (!file) return describe(frame, frame.getTypeName(), '');
  const position = isNode ? frame.getPosition() : frame.getLineNumber()! * 2 ** 26 + frame.getColumnNumber()!;
  const type = frame.getTypeName();
  let known = sites.get(file)?.get(position);
  while (known && known.type !== type) known = known.next;
  if (known) return known.site;

  if (++siteCount > MAX_CACHED_SITES) {
    sites.clear();
    siteCount = 1;
  }
  const site = describe(frame, type, file);
  const inFile = sites.get(file) ?? new Map<number, Known>();
  sites.set(file, inFile.set(position, { type, site, next: inFile.get(position) }));
  return site;
}

function describe(frame: NodeJS.CallSite, type: string | null, file: string): CallSite {
  const { path, line } = originalPlace(frame, file);
  const name = frame.getFunctionName();
  if (frame.isConstructor()) return describeSite(name, '<init>', path, line);
  return describeSite(type, name ?? frame.getMethodName(), path, line);
}
