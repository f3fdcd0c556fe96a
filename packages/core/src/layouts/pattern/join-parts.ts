import type { CallSite } from '../../events/call-site';
import { flattened } from '../../text/flattened';
import { concatenateAll } from '../concatenate-all';
import { perLevel, perLoggerAndLevel, perMillisecond } from '../reuse';
import type { Formatter } from './converter';
import { constantText, Reads, type Part } from './part';

const ORIGIN = Reads.level | Reads.logger;

interface Run {
  reads: number;
  readonly formats: Formatter[];
}

/**
 * One formatter for all parts. Neighbours that depend on the same few things become one kept text, so
 * `%d %p %c [%t] %m%n` is four pieces: the time, all between it and the message, the message and the line end.
 */
export function joinParts(parts: readonly Part[]): Formatter {
  const runs: Run[] = [];
  for (const { format, reads } of parts) {
    const run = runs.at(-1);
    if (run && isKeepable(run.reads | reads)) {
      run.reads |= reads;
      run.formats.push(format);
    } else runs.push({ reads, formats: [format] });
  }
  return concatenateAll(runs.map(keep));
}

const isKeepable = (reads: number): boolean => (reads & ~ORIGIN) === 0 || reads === Reads.time || reads === Reads.site;

function keep({ reads, formats }: Run): Formatter {
  if (!isKeepable(reads)) return formats[0]!;
  const format = concatenateAll(formats);
  if (reads === Reads.time) return perMillisecond(format);
  if (reads === Reads.site) return perSite(format);
  if (reads === Reads.level) return perLevel(format);
  if (reads !== Reads.nothing) return perLoggerAndLevel(format);
  const text = flattened(constantText(format));
  return () => text;
}

function perSite(format: Formatter): Formatter {
  const texts = new WeakMap<CallSite, string>();
  return (event) => {
    const site = event.source;
    if (!site) return format(event);
    let text = texts.get(site);
    if (text === undefined) texts.set(site, (text = flattened(format(event))));
    return text;
  };
}
