import type { CallSite } from '../../events/call-site';
import { flattened } from '../../text/flattened';
import { concatenateAll } from '../concatenate-all';
import { perLevel, perLoggerAndLevel, perMillisecond, whileSame } from '../text-caches';
import type { Formatter } from './converter';
import { constantText, Reads, type Part } from './part';

const ORIGIN = Reads.level | Reads.logger;

interface Run {
  reads: number;
  readonly formats: Formatter[];
}

/**
 * One formatter for all parts. Neighbours that depend on the same few things become one kept text, so
 * `%d %p %c [%t] %m%n` is three pieces: all before the message, the message and the line end.
 */
export function joinParts(parts: readonly Part[]): Formatter {
  const kept = runsOf(parts, isKeepable).map((run) => ({ reads: inBurst(run.reads), format: keep(run) }));
  return concatenateAll(runsOf(kept, (reads) => (reads & ~(ORIGIN | Reads.time | Reads.site)) === 0).map(keepInBurst));
}

function runsOf(parts: readonly Pick<Part, 'format' | 'reads'>[], canJoin: (reads: number) => boolean): Run[] {
  const runs: Run[] = [];
  for (const { format, reads } of parts) {
    const run = runs.at(-1);
    if (run && canJoin(run.reads | reads)) {
      run.reads |= reads;
      run.formats.push(format);
    } else runs.push({ reads, formats: [format] });
  }
  return runs;
}

const isKeepable = (reads: number): boolean => (reads & ~ORIGIN) === 0 || reads === Reads.time || reads === Reads.site;

/** A part that reads more than the call site may print it only at times, and comparing sites would capture each. */
const inBurst = (reads: number): number => (reads & Reads.site && reads !== Reads.site ? Reads.event : reads);

function keepInBurst({ reads, formats }: Run): Formatter {
  const inputs = { time: true, level: true, logger: true, site: (reads & Reads.site) !== 0 };
  return formats.length === 1 ? formats[0]! : whileSame(inputs, concatenateAll(formats));
}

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
