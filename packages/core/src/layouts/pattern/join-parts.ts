import type { CallSite } from '../../events/call-site';
import type { LogEvent } from '../../events/log-event';
import type { Level } from '../../levels/level';
import { flattened } from '../reuse';
import type { Formatter } from './converter';
import { constantText, Reads, type Part } from './part';

/** Past this many loggers, a pattern forgets the texts that it has kept and starts again. */
export const MAX_CACHED_LOGGERS = 10_000;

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
  return concatenate(runs.map(keep));
}

const isKeepable = (reads: number): boolean => (reads & ~ORIGIN) === 0 || reads === Reads.time || reads === Reads.site;

function keep({ reads, formats }: Run): Formatter {
  if (!isKeepable(reads)) return formats[0]!;
  if (reads === Reads.time) return perMillisecond(concatenate(formats));
  // `join` gives a flat string, which is cheaper to copy into each line than a chain of concatenations.
  const flat: Formatter = (event) => formats.map((format) => format(event)).join('');
  if (reads === Reads.site) return perSite(flat);
  if (reads === Reads.level) return perLevel(flat);
  if (reads !== Reads.nothing) return perLoggerAndLevel(flat);
  const text = constantText(flat);
  return () => text;
}

function perMillisecond(format: Formatter): Formatter {
  let millis = NaN;
  let text = '';
  return (event) => {
    if (event.timeMillis !== millis) {
      text = flattened(format(event));
      millis = event.timeMillis;
    }
    return text;
  };
}

function perSite(format: Formatter): Formatter {
  const texts = new WeakMap<CallSite, string>();
  return (event) => {
    const site = event.source;
    if (!site) return format(event);
    let text = texts.get(site);
    if (text === undefined) texts.set(site, (text = format(event)));
    return text;
  };
}

/** Levels and their texts in turn. There are so few that a scan beats a hash table. */
type LevelTexts = (Level | string)[];

function textFor(texts: LevelTexts, event: LogEvent, format: Formatter): string {
  const { level } = event;
  for (let index = 0; index < texts.length; index += 2) if (texts[index] === level) return texts[index + 1] as string;
  const text = format(event);
  texts.push(level, text);
  return text;
}

function perLevel(format: Formatter): Formatter {
  const texts: LevelTexts = [];
  return (event) => textFor(texts, event, format);
}

function perLoggerAndLevel(format: Formatter): Formatter {
  const loggers = new Map<string, LevelTexts>();
  return (event) => {
    let texts = loggers.get(event.loggerName);
    if (texts === undefined) {
      if (loggers.size >= MAX_CACHED_LOGGERS) loggers.clear();
      loggers.set(event.loggerName, (texts = []));
    }
    return textFor(texts, event, format);
  };
}

/** Spelled out for each length, so that V8 can inline the calls. */
function concatenate(formats: readonly Formatter[]): Formatter {
  const [a, b, c, d, e, f] = formats;
  if (!a) return () => '';
  if (!b) return a;
  if (!c) return (event) => a(event) + b(event);
  if (!d) return (event) => a(event) + b(event) + c(event);
  if (!e) return (event) => a(event) + b(event) + c(event) + d(event);
  if (!f) return (event) => a(event) + b(event) + c(event) + d(event) + e(event);
  if (formats.length === 6) return (event) => a(event) + b(event) + c(event) + d(event) + e(event) + f(event);
  const half = formats.length >> 1;
  return concatenate([concatenate(formats.slice(0, half)), concatenate(formats.slice(half))]);
}
