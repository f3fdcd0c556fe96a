import type { CallSite } from '../events/call-site';
import { describeSite } from '../events/site-names';

/** One line of an error's stack. */
export interface Frame extends CallSite {
  /** What follows `at `, as V8 wrote it. */
  readonly text: string;
  /** The file's whole path or URL; empty if the frame has none. */
  readonly path: string;
}

/** The texts of the frames in `stack`. What `message` holds is not taken for a frame, whatever it looks like. */
export function frameTexts(stack: string, message: string): string[] {
  const at = message.includes('\n') ? stack.indexOf(message) : -1;
  const texts: string[] = [];
  for (const line of stack.slice(at < 0 ? 0 : at + message.length).split('\n')) {
    const start = /^\s+at /.exec(line);
    if (start) texts.push(line.slice(start[0].length).trimEnd());
  }
  return texts;
}

/** Reads `Type.method (path:line:column)` and its shorter forms. A line that is not known is -1, as in Java. */
export function parseFrame(text: string): Frame {
  const call = text.replace(/^async /, '');
  const open = call.endsWith(')') ? call.indexOf(' (') : -1;
  const name = open < 0 ? '' : call.slice(0, open).replace(/ \[as [^\]]*\]$/, '');
  const place = open < 0 ? call : call.slice(open + 2, -1);
  const position = /:(\d+)(?::\d+)?$/.exec(place);
  const path = position ? place.slice(0, position.index) : '';
  const line = position ? Number(position[1]) : -1;
  if (name.startsWith('new ')) return { ...describeSite(name.slice(4), '<init>', path, line), text, path };
  const dot = name.indexOf('.');
  return { ...describeSite(dot < 0 ? null : name.slice(0, dot), name.slice(dot + 1), path, line), text, path };
}
