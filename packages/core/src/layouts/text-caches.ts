import type { ContextData } from '@decaflog/context';
import type { CallSite } from '../events/call-site';
import type { LogEvent } from '../events/log-event';
import type { Level } from '../levels/level';
import { flattened } from '../text/flattened';

type Formatter = (event: LogEvent) => string;

const MAX_ENTRIES = 4096;
const MAX_KEY_LENGTH = 256;
/** Past this many loggers, a layout forgets the texts that it has kept and starts again. */
export const MAX_CACHED_LOGGERS = 10_000;

/** Remembers the text made for each level, logger name or key. When it is full, it starts afresh. */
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

/** Remembers the text made for the last snapshot, unless it holds an object, which may have changed since. */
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

/** Levels and their texts in turn. There are so few that a scan beats a hash table. */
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

let lastMaker = 0;

export function perLoggerAndLevel(format: Formatter): Formatter {
  const maker = ++lastMaker;
  const byName = perNameAndLevel(format);
  return (event) => {
    const { loggerTexts, level } = event;
    const kept = loggerTexts?.find(maker, level);
    if (kept !== undefined) return kept;
    const text = byName(event);
    loggerTexts?.add(maker, level, text);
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

/** The fields of an event that a text depends on. */
export type Inputs = Partial<Record<'time' | 'level' | 'logger' | 'site' | 'context', boolean>>;

/** Flattening costs a copy, which pays only for a text that keeps coming back. */
const FLATTEN_AT_USE = 4;

/** Names would be compared letter by letter. */
const loggerOf = (event: LogEvent): unknown => event.loggerTexts ?? event.loggerName;

/** Keeps the text while one event after another has the same inputs, as in a burst or a request. */
export function whileSame(inputs: Inputs, format: Formatter): Formatter {
  const last = new LastText(inputs, format);
  return (event) => (last.fits(event) ? (last.uses === FLATTEN_AT_USE ? last.text : last.reuse()) : last.renew(event));
}

/** An input that does not count is left undefined. */
class LastText {
  text = '';
  uses = 0;
  #time: number | undefined;
  #level: Level | undefined;
  #logger: unknown;
  #data: ContextData | undefined;
  #stack: readonly string[] | undefined;
  #site: CallSite | null | undefined;

  constructor(
    private readonly inputs: Inputs,
    private readonly format: Formatter,
  ) {}

  fits(event: LogEvent): boolean {
    return (
      this.uses > 0 &&
      (this.#level === undefined || this.#level === event.level) &&
      (this.#logger === undefined || this.#logger === loggerOf(event)) &&
      (this.#data === undefined || (this.#data === event.contextData && this.#stack === event.contextStack)) &&
      (this.#time === undefined || this.#time === event.timeMillis) &&
      (this.#site === undefined || this.#site === (event.source ?? null))
    );
  }

  reuse(): string {
    return ++this.uses === FLATTEN_AT_USE ? (this.text = flattened(this.text)) : this.text;
  }

  renew(event: LogEvent): string {
    const { time, level, logger, site, context } = this.inputs;
    this.text = this.format(event);
    this.uses = 1;
    if (time) this.#time = event.timeMillis;
    if (level) this.#level = event.level;
    if (logger) this.#logger = loggerOf(event);
    if (site) this.#site = event.source ?? null;
    if (context) {
      this.#data = event.contextData;
      this.#stack = event.contextStack;
    }
    return this.text;
  }
}
