import { EOL } from '../text/line-end';
import { readProperty } from '../values/error-properties';
import { causeOfError, errorHeading, errorMessage, frameTextsOf, MAX_ERRORS, suppressedOf } from './stack-trace-errors';
import { parseFrame, type Frame } from '../events/stack-trace-frames';

export { errorHeading, errorMessage, errorName, suppressedOf } from './stack-trace-errors';
export type { Frame } from '../events/stack-trace-frames';

export interface TraceOptions {
  /** Ends every line; the platform's line end unless given. */
  readonly separator?: string;
  readonly maxLines?: number;
  /** The root cause comes first, and each error around it follows as `Wrapped by:`. */
  readonly rootFirst?: boolean;
  /** The frames to leave out. */
  readonly hides?: ((frame: Frame) => boolean) | undefined;
  /** What to print after a frame. */
  readonly annotate?: ((frame: Frame) => string) | undefined;
  /** What to print before an error's heading. */
  readonly label?: ((error: Error) => string) | undefined;
  /** The most frames to print for each error. The rest are counted as `filtered`, which is Spring Boot's word. */
  readonly maxFrames?: number | undefined;
  /** Also prints the frames that an error shares with the enclosing error. */
  readonly repeatsCommonFrames?: boolean | undefined;
}

export const framesOf = (error: Error): Frame[] => frameTextsOf(error).map(parseFrame);

/** The error followed by its causes. The chain ends if an error repeats. */
export function causeChain(error: Error): Error[] {
  const chain = new Set<Error>();
  let next: Error | undefined = error;
  for (; next && !chain.has(next) && chain.size < MAX_ERRORS; next = causeOfError(next)) chain.add(next);
  return [...chain];
}

/** An error with its frames, suppressed errors and causes, as Java prints them. Never throws. */
export function renderStackTrace(error: Error, options: TraceOptions = {}): string {
  const { separator = EOL, maxLines = Infinity, hides, annotate, label, maxFrames } = options;
  const isWhole =
    separator === EOL && maxLines === Infinity && !hides && !annotate && !label && maxFrames === undefined;
  return (isWhole ? renderSingleError(error) : undefined) ?? renderErrors(error, options);
}

/** A stack as V8 writes it: one line with the name and message, and then a line for each frame. */
const USUAL_STACK = /^\S[^\n]*((?:\n {4}at [^\n]*\S)+)$/;
const MAX_USUAL_LENGTH = 16_384;

/** A quicker way to the same result for the usual error, which has no cause. Only the frames' indent has to change. */
function renderSingleError(error: Error): string | undefined {
  if (causeOfError(error) || suppressedOf(error).length > 0 || errorMessage(error).includes('\n')) return undefined;
  const stack = readProperty(error, 'stack');
  const frames =
    typeof stack === 'string' && stack.length < MAX_USUAL_LENGTH ? USUAL_STACK.exec(stack)?.[1] : undefined;
  return frames && errorHeading(error) + frames.replaceAll('\n    at ', `${EOL}\tat `) + EOL;
}

function renderErrors(error: Error, options: TraceOptions): string {
  const { separator = EOL, maxLines = Infinity, rootFirst = false } = options;
  const lines: string[] = [];
  const seen = new Set<Error>();
  const heading = (each: Error): string => (options.label?.(each) ?? '') + errorHeading(each);

  function visit(current: Error, outer: readonly string[], indent: string, caption: string): void {
    if (lines.length >= maxLines) return;
    if (seen.has(current)) return void lines.push(`${indent}${caption}[CIRCULAR REFERENCE: ${heading(current)}]`);
    if (seen.size >= MAX_ERRORS) return void lines.push(`${indent}${caption}[TOO MANY ERRORS]`);
    seen.add(current);
    const frames = frameTextsOf(current);
    const cause = causeOfError(current);
    if (cause && rootFirst) visit(cause, frames, indent, caption);
    lines.push(indent + (cause && rootFirst ? 'Wrapped by: ' : caption) + heading(current));
    for (const line of frameLines(frames, outer, options)) lines.push(indent + line);
    for (const suppressed of suppressedOf(current)) {
      const full = seen.size >= MAX_ERRORS;
      visit(suppressed, frames, `${indent}\t`, 'Suppressed: ');
      if (full) break;
    }
    if (cause && !rootFirst) visit(cause, frames, indent, 'Caused by: ');
  }

  visit(error, [], '', '');
  if (lines.length > maxLines) lines.length = Math.max(maxLines, 0);
  return lines.length === 0 ? '' : lines.join(separator) + separator;
}

/** Frames shared with the end of the enclosing error's stack are replaced by a count. */
function frameLines(frames: readonly string[], outer: readonly string[], options: TraceOptions): string[] {
  const { hides, annotate, maxFrames = Infinity, repeatsCommonFrames } = options;
  let common = 0;
  while (!repeatsCommonFrames && common < frames.length && frames.at(-1 - common) === outer.at(-1 - common)) common++;
  const lines: string[] = [];
  let hidden = 0;
  const countHidden = (): void => {
    if (hidden > 0) lines.push(hidden === 1 ? '\t...' : `\t... suppressed ${hidden} lines`);
    hidden = 0;
  };
  const own = frames.length - common;
  for (const text of frames.slice(0, Math.min(own, maxFrames))) {
    if (hides?.(parseFrame(text))) hidden++;
    else {
      countHidden();
      lines.push(`\tat ${text}${annotate?.(parseFrame(text)) ?? ''}`);
    }
  }
  countHidden();
  if (own > maxFrames) lines.push(`\t... ${own - maxFrames} filtered`);
  if (common > 0) lines.push(`\t... ${common} more`);
  return lines;
}
