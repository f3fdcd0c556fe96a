import type { ContextData } from '@decaflog/context/context-data';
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
  const { time = false, level = false, logger = false, site = false, context = false } = inputs;
  const last = {
    time: NaN,
    level: {},
    logger: {} as unknown,
    site: {} as unknown,
    data: {},
    stack: {},
    text: '',
    uses: 0,
  };
  return (event) => {
    if (
      last.uses > 0 &&
      (!level || event.level === last.level) &&
      (!logger || loggerOf(event) === last.logger) &&
      (!time || event.timeMillis === last.time) &&
      (!site || event.source === last.site) &&
      (!context || (event.contextData === last.data && event.contextStack === last.stack))
    ) {
      if (last.uses < FLATTEN_AT_USE && ++last.uses === FLATTEN_AT_USE) last.text = flattened(last.text);
      return last.text;
    }
    last.text = format(event);
    last.uses = 1;
    last.level = event.level;
    last.logger = loggerOf(event);
    if (time) last.time = event.timeMillis;
    if (site) last.site = event.source;
    if (context) {
      last.data = event.contextData;
      last.stack = event.contextStack;
    }
    return last.text;
  };
}
