import type { CallSite } from './call-site';
import { describeSite } from './call-site-names';

/** One line of an error's stack. */
export interface Frame extends CallSite {
  /** What follows `at `, as V8 wrote it. */
  readonly text: string;
  /** The file's whole path or URL; empty if the frame has none. */
  readonly path: string;
}

const FRAME_START = /[^\S\n]+at /y;
/**
 * More frames than a real V8 stack can have. The limit matters for forged stacks, because a layout can write hundreds
 * of bytes for each frame, however short it is.
 */
const MAX_FRAMES = 50_000;

/** The text of each frame in `stack`. Lines of `message` are never taken for frames, even if they look like them. */
export function frameTexts(stack: string, message: string): string[] {
  const at = message.includes('\n') ? stack.indexOf(message) : -1;
  const texts: string[] = [];
  let count = 0;
  for (let from = at < 0 ? 0 : at + message.length, end; from < stack.length; from = end + 1) {
    end = stack.indexOf('\n', from);
    if (end < 0) end = stack.length;
    FRAME_START.lastIndex = from;
    if (FRAME_START.test(stack) && ++count <= MAX_FRAMES) texts.push(stack.slice(FRAME_START.lastIndex, end).trimEnd());
  }
  if (count > MAX_FRAMES) texts.push(`[${count - MAX_FRAMES} MORE FRAMES]`);
  return texts;
}

/** Reads `Type.method (path:line:column)` and its shorter forms. A line that is not known is -1, as in Java. */
export function parseFrame(text: string): Frame {
  const call = text.replace(/^async /, '');
  const open = call.endsWith(')') ? call.indexOf(' (') : -1;
  const name = open < 0 ? '' : call.slice(0, open).replace(/ \[as [^[\]]*\]$/, '');
  const place = open < 0 ? call : call.slice(open + 2, -1);
  const position = /:(\d+)(?::\d+)?$/.exec(place);
  const path = position ? place.slice(0, position.index) : '';
  const line = position ? Number(position[1]) : -1;
  if (name.startsWith('new ')) return { ...describeSite(name.slice(4), '<init>', path, line), text, path };
  const dot = name.indexOf('.');
  return { ...describeSite(dot < 0 ? null : name.slice(0, dot), name.slice(dot + 1), path, line), text, path };
}
