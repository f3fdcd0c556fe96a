import { errorProperties } from '../../values/error-properties';
import { framesOf, suppressedOf, type Frame } from '../stack-trace';
import { causeOfError, errorTitle, MAX_ERRORS } from '../stack-trace-errors';
import { fillLines, INDENT } from './fill-lines';
import { frameLine } from './frame-line';
import { linesOf } from './safe-text';
import type { Paint } from './styles';
import { pair, pairValue } from './value-lines';

/** An error with its properties, frames, suppressed errors and causes. */
export function errorLines(error: Error, width: number, paint: Paint, { withHeading = true } = {}): string[] {
  const lines: string[] = [];
  const seen = new Set<Error>();

  function visit(current: Error, outer: readonly Frame[], margin: string, caption: string): void {
    const add = (line: string): void => void lines.push(margin + line);
    const addBelow = (line: string): void => add(INDENT + line);
    const [first, ...rest] = linesOf(errorTitle(current));
    if (seen.has(current)) return add(caption + paint(`${first} (shown above)`, 'dim'));
    if (seen.size >= MAX_ERRORS) return add(caption + paint('(too many errors to show)', 'dim'));
    seen.add(current);

    if (withHeading || current !== error) {
      add(caption + paint(first!, 'error'));
      rest.forEach(addBelow);
    }
    const properties = errorProperties(current).map(([key, value]) => pair(key, pairValue(value, paint), paint));
    fillLines(properties, width - margin.length - INDENT.length).forEach(addBelow);
    const frames = framesOf(current);
    frameLines(frames, outer, paint).forEach(addBelow);

    for (const suppressed of suppressedOf(current)) {
      const isFull = seen.size >= MAX_ERRORS;
      visit(suppressed, frames, margin + INDENT, 'Suppressed: ');
      if (isFull) break;
    }
    const cause = causeOfError(current);
    if (cause) visit(cause, frames, margin, 'Caused by: ');
  }

  visit(error, [], '', '');
  return lines;
}

/**
 * Frames shared with the end of the enclosing error's stack are replaced by a count. The first frame is always printed,
 * because it shows where the error was thrown.
 */
function frameLines(frames: readonly Frame[], outer: readonly Frame[], paint: Paint): string[] {
  let common = 0;
  while (common < frames.length - 1 && frames.at(-1 - common)!.text === outer.at(-1 - common)?.text) common++;
  const lines = frames.slice(0, frames.length - common).map((frame) => frameLine(frame, paint));
  return common > 0 ? [...lines, paint(`... ${common} more, as above`, 'dim')] : lines;
}
