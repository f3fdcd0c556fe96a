// Combines the segments of a pattern into one formatter, with caches, so that most of a line is not formatted again for
// each event. Adjacent segments with the same inputs share one cache from text-caches.ts. This is correct only if each
// segment's `reads` names everything that its output depends on. See docs/internals/call-to-bytes.md.

import type { CallSite } from '../../events/call-site';
import { flattened } from '../../text/flattened';
import { concatenateAll } from '../concatenate-all';
import { perLevel, perLoggerAndLevel, perMillisecond } from '../text-caches';
import type { Formatter } from './converter';
import { constantText, Reads, type Segment } from './segment';

const LEVEL_AND_LOGGER = Reads.level | Reads.logger;

interface Run {
  reads: number;
  readonly formats: Formatter[];
}

/**
 * Returns one formatter for all segments. For example, `%d %p %c [%t] %m%n` becomes four strings for each event: the
 * time, the level with the logger, the message and the line end.
 */
export function joinSegments(segments: readonly Segment[]): Formatter {
  return concatenateAll(runsOf(segments).map(withCache));
}

function runsOf(segments: readonly Segment[]): Run[] {
  const runs: Run[] = [];
  for (const { format, reads } of segments) {
    const run = runs.at(-1);
    if (run && isCacheable(run.reads | reads)) {
      run.reads |= reads;
      run.formats.push(format);
    } else runs.push({ reads, formats: [format] });
  }
  return runs;
}

const isCacheable = (reads: number): boolean =>
  (reads & ~LEVEL_AND_LOGGER) === 0 || reads === Reads.time || reads === Reads.site;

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
