// Combines the segments of a pattern into one formatter, with caches, so that most of a line is not formatted again for
// each event. Adjacent segments with the same inputs share one cache from text-caches.ts. Adjacent cached runs are then
// joined, and that string is cached until the time, level, logger or call site changes. This is correct only if each
// segment's `reads` names everything that its output depends on. See docs/internals/call-to-bytes.md.

import type { CallSite } from '../../events/call-site';
import { flattened } from '../../text/flattened';
import { concatenateAll } from '../concatenate-all';
import { perLevel, perLoggerAndLevel, perMillisecond, whileSame } from '../text-caches';
import type { Formatter } from './converter';
import { constantText, Reads, type Segment } from './segment';

const LEVEL_AND_LOGGER = Reads.level | Reads.logger;

interface Run {
  reads: number;
  readonly formats: Formatter[];
}

/**
 * Returns one formatter for all segments. For example, `%d %p %c [%t] %m%n` becomes three strings for each event: the
 * cached prefix, the message and the line end.
 */
export function joinSegments(segments: readonly Segment[]): Formatter {
  const cached = runsOf(segments, isCacheable).map((run) => ({
    reads: readsAfterCaching(run.reads),
    format: withCache(run),
  }));
  return concatenateAll(
    runsOf(cached, (reads) => (reads & ~(LEVEL_AND_LOGGER | Reads.time | Reads.site)) === 0).map(withLastTextCache),
  );
}

function runsOf(segments: readonly Pick<Segment, 'format' | 'reads'>[], canJoin: (reads: number) => boolean): Run[] {
  const runs: Run[] = [];
  for (const { format, reads } of segments) {
    const run = runs.at(-1);
    if (run && canJoin(run.reads | reads)) {
      run.reads |= reads;
      run.formats.push(format);
    } else runs.push({ reads, formats: [format] });
  }
  return runs;
}

const isCacheable = (reads: number): boolean =>
  (reads & ~LEVEL_AND_LOGGER) === 0 || reads === Reads.time || reads === Reads.site;

/**
 * A segment that reads the call site together with other inputs may need the call site for some events only. It is kept
 * out of the last-text cache, whose comparison would capture the call site of every event.
 */
const readsAfterCaching = (reads: number): number => (reads & Reads.site && reads !== Reads.site ? Reads.event : reads);

function withLastTextCache({ reads, formats }: Run): Formatter {
  const inputs = { time: true, level: true, logger: true, site: (reads & Reads.site) !== 0 };
  return formats.length === 1 ? formats[0]! : whileSame(inputs, concatenateAll(formats));
}

function withCache({ reads, formats }: Run): Formatter {
  if (!isCacheable(reads)) return formats[0]!;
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
