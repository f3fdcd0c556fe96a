// The contract between the source transform (packages/locations) and the runtime. Transformed code is stored in bundles,
// and may run with another release of decaflog, so a change of this format needs a new name for the global.
//
//   log.info('m')   becomes   (globalThis.__decaflogLocate1 || (x => x))(log, 400, 'TAG', this).info('m')

/** The name of the global function that transformed code calls. It is a string because `Symbol.for` is too slow here. */
export const LOCATE = '__decaflogLocate1';

/** The number that stands for each method. It is the level's `intLevel`, and 0 where the call names its own level. */
export const METHOD_CODES = { trace: 600, debug: 500, info: 400, warn: 300, error: 200, fatal: 100, log: 0 } as const;

/**
 * What the transform knows about the receiver of the function that contains the call, whose type is printed as the class.
 * - `none`: it does not matter, as in a constructor or at the top level.
 * - `this`: it is passed along with the tag.
 * - `hidden`: V8 reports the object that the function was called on, but code cannot see it, as in an arrow function.
 */
export type Receiver = 'none' | 'this' | 'hidden';

/** What the transform knows about one call. The runtime takes whatever is missing from a stack capture. */
export interface SiteTag {
  /** Tells this call from all others. */
  readonly id: string;
  readonly receiver: Receiver;
  readonly fileName?: string;
  readonly lineNumber?: number;
  /** The names are given only for a bundle, where the running code may have other names than the source. */
  readonly methodName?: string;
  readonly className?: string;
}

/** The tag as a string, which is a constant in the transformed code and so needs no declaration outside the call. */
export const writeTag = ({ id, receiver, fileName, lineNumber, methodName, className }: SiteTag): string =>
  [id, receiver, fileName, lineNumber, methodName, className]
    .map((part) => String(part ?? '').replace(/[%/]/g, encodeURIComponent))
    .join('/')
    .replace(/\/+$/, '');

export function readTag(text: string): SiteTag {
  const parts = text.split('/').map((part) => part.replace(/%2[5F]/g, decodeURIComponent) || undefined);
  const [id, receiver, fileName, line, methodName, className] = parts;
  return { id: id!, receiver: receiver as Receiver, fileName, lineNumber: Number(line), methodName, className };
}
