// Caches for the parts of a record that rarely change, such as the level, the logger name and the time. They save
// formatting, and they also save work when the record is written: a cached string is flattened once, so V8 has fewer
// pieces to walk. Each function here wraps a formatter and is named for its cache key. The formatter must depend on
// nothing but that key, and every cache must stay bounded, since keys can come from the application.
// docs/internals/call-to-bytes.md compares them.

import type { ContextData } from '@decaflog/context';
import type { LogEvent } from '../events/log-event';
import type { Level } from '../levels/level';
import { flattened } from '../text/flattened';

type Formatter = (event: LogEvent) => string;

const MAX_ENTRIES = 4096;
const MAX_KEY_LENGTH = 256;
/** When a formatter has cached strings for this many loggers, it clears its cache and starts again. */
export const MAX_CACHED_LOGGERS = 10_000;

/**
 * Caches the string for each key, such as a level, a logger name or a context key. The cache is cleared when it is
 * full.
 */
export function perKey<K>(render: (key: K) => string): (key: K) => string {
  const texts = new Map<K, string>();
  return (key) => {
    let text = texts.get(key);
    if (text !== undefined) return text;
    text = flattened(render(key));
    if (texts.size >= MAX_ENTRIES) texts.clear();
    if (typeof key !== 'string' || key.length <= MAX_KEY_LENGTH) texts.set(key, text);
    return text;
  };
}

/**
 * Caches the string for the last context snapshot. A snapshot that contains an object is not cached, since the object
 * may change.
 */
export function perSnapshot(render: (data: ContextData) => string): (data: ContextData) => string {
  let last: ContextData | undefined;
  let lastText = '';
  return (data) => {
    if (data === last) return lastText;
    if (!data.flat) return render(data);
    lastText = render(data);
    last = data;
    return lastText;
  };
}

export function perMillisecond(format: Formatter): Formatter {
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

/** Alternating levels and their strings. There are so few levels that a scan is faster than a hash table. */
type LevelTexts = (Level | string)[];

function textFor(texts: LevelTexts, event: LogEvent, format: Formatter): string {
  const { level } = event;
  for (let index = 0; index < texts.length; index += 2) if (texts[index] === level) return texts[index + 1] as string;
  const text = flattened(format(event));
  texts.push(level, text);
  return text;
}

export function perLevel(format: Formatter): Formatter {
  const texts: LevelTexts = [];
  return (event) => textFor(texts, event, format);
}

let lastFormatterId = 0;

export function perLoggerAndLevel(format: Formatter): Formatter {
  const formatterId = ++lastFormatterId;
  const byName = perNameAndLevel(format);
  return (event) => {
    const { loggerTexts, level } = event;
    const cached = loggerTexts?.find(formatterId, level);
    if (cached !== undefined) return cached;
    const text = byName(event);
    loggerTexts?.add(formatterId, level, text);
    return text;
  };
}

function perNameAndLevel(format: Formatter): Formatter {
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

/** The fields of an event that a cached string depends on. */
type Inputs = Partial<Record<'time' | 'level' | 'logger' | 'context', boolean>>;

/** Flattening copies the string, which is worthwhile only once the string has been used this many times. */
const FLATTEN_AT_USE = 4;

/**
 * Identifies the event's logger. Comparing `loggerTexts` by identity is faster than comparing two names character by
 * character, so the name is used only for an event that did not come from a Logger.
 */
const loggerOf = (event: LogEvent): unknown => event.loggerTexts ?? event.loggerName;

/** Caches the last string for as long as consecutive events have the same inputs, as in a burst or a request. */
export function whileSame(inputs: Inputs, format: Formatter): Formatter {
  const last = new LastText(inputs, format);
  return (event) =>
    last.matches(event) ? (last.uses === FLATTEN_AT_USE ? last.text : last.hit()) : last.refresh(event);
}

/** The last string and the inputs it was made from. A field stays undefined if the string does not depend on it. */
class LastText {
  text = '';
  uses = 0;
  #time: number | undefined;
  #level: Level | undefined;
  #logger: unknown;
  #data: ContextData | undefined;
  #stack: readonly string[] | undefined;

  constructor(
    private readonly inputs: Inputs,
    private readonly format: Formatter,
  ) {}

  matches(event: LogEvent): boolean {
    return (
      this.uses > 0 &&
      (this.#level === undefined || this.#level === event.level) &&
      (this.#logger === undefined || this.#logger === loggerOf(event)) &&
      (this.#data === undefined || (this.#data === event.contextData && this.#stack === event.contextStack)) &&
      (this.#time === undefined || this.#time === event.timeMillis)
    );
  }

  hit(): string {
    return ++this.uses === FLATTEN_AT_USE ? (this.text = flattened(this.text)) : this.text;
  }

  refresh(event: LogEvent): string {
    const { time, level, logger, context } = this.inputs;
    this.text = this.format(event);
    this.uses = 1;
    if (time) this.#time = event.timeMillis;
    if (level) this.#level = event.level;
    if (logger) this.#logger = loggerOf(event);
    if (context) {
      this.#data = event.contextData;
      this.#stack = event.contextStack;
    }
    return this.text;
  }
}
