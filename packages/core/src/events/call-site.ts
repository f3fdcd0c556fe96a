/** Where a logging call stands in the source. */
export interface CallSite {
  /** The class, else the file's stem. */
  readonly className: string;
  readonly methodName: string;
  /** The base name. */
  readonly fileName: string;
  readonly lineNumber: number;
}

/** A function that the application called in order to log. Its caller is the call site. */
export type EntryPoint = (...args: never[]) => unknown;

const rawFrames = (_: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

/** The caller of `entry`, which must be on the stack. */
export function captureCallSite(entry: EntryPoint): CallSite | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = rawFrames;
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(holder, entry);
  const frame = holder.stack?.[0];
  Error.prepareStackTrace = prepareStackTrace;
  Error.stackTraceLimit = stackTraceLimit;
  if (!frame) return undefined;
  const fileName = (frame.getFileName() ?? '').replace(/^.*[\\/]/, '');
  return {
    className: frame.getTypeName() ?? fileName.replace(/\.[^.]*$/, ''),
    methodName: frame.getFunctionName() ?? '<anonymous>',
    fileName,
    lineNumber: frame.getLineNumber() ?? 0,
  };
}
