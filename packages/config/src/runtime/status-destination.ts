import { fs, log4jProperty, workingFolder } from '@decaflog/core/environment';
import { Level, writeFully } from '@decaflog/core';
import { setStatusFallback } from '@decaflog/core/status';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Settings } from '../elements/configuration';

/** Applies the `status` and `dest` attributes, and the system properties that configure Log4j's status logger. */
export function directStatus({ status, dest }: Pick<Settings, 'status' | 'dest'>): void {
  const debugging = (log4jProperty('log4j2.debug') ?? 'false').toLowerCase() !== 'false';
  const level = debugging
    ? Level.TRACE
    : (status ?? Level.toLevel(log4jProperty('log4j2.statusLoggerLevel'), undefined));
  setStatusFallback(level, writerFor(dest.trim()));
}

function writerFor(dest: string): ((line: string) => void) | undefined {
  if (dest === '' || dest.toLowerCase() === 'err') return undefined;
  if (dest.toLowerCase() === 'out') return (line) => writeFully(1, line);
  const folder = workingFolder();
  const locate = (): string =>
    path.resolve(folder, /^file:\//i.test(dest) ? fileURLToPath(dest) : dest.replace(/^file:/i, ''));
  try {
    // As in Log4j, the file is created even if there is nothing to report.
    fs.appendFileSync(locate(), '');
  } catch {
    // The first message tries again, and creates the directory.
  }
  return (line) => {
    try {
      fs.mkdirSync(path.dirname(locate()), { recursive: true });
      fs.appendFileSync(locate(), line);
    } catch {
      writeFully(2, line);
    }
  };
}
