import { environmentVariable, fs } from '@decaflog/core/environment';
import nodePath from 'node:path';
import { ThreadContext } from '@decaflog/context';
import { Level, MarkerManager, SystemProperties, thread } from '@decaflog/core';
import { EOL } from '@decaflog/core/formats';
import { JavaFile } from './file';
import { StringMap } from './log4j-methods';
import { Pattern, PATTERN_FLAGS } from './pattern';
import { format } from './string-methods';
import { Calendar, calendarConstants, DateFormat, DAY_NAMES, Time, toLocal, UNITS, type TimeKind } from './time';
import { areEqual, asMap, compare, itemsOf, parseNumber, textOf } from './values';

/** The static members of a class. `new` is its constructor. */
export type Statics = Readonly<Record<string, unknown>>;

const printStream = (fd: number) => ({
  print: (value: unknown) => void fs.writeSync(fd, textOf(value)),
  println: (value: unknown = '') => void fs.writeSync(fd, textOf(value) + EOL),
});

const isTrueText = (text: unknown): boolean => textOf(text).toLowerCase() === 'true';
const path = (...parts: unknown[]) => new JavaFile(...parts).toPath();
const contextMap = (): StringMap => StringMap.of(Object.entries(ThreadContext.getContext()));

function numberClass(whole: boolean, parser: string, max: number): Statics {
  const parse = (text: unknown): number => parseNumber(text, whole);
  return { [parser]: parse, valueOf: parse, toString: textOf, compare, MAX_VALUE: max };
}

const timeClass = (kind: TimeKind, more: Statics = {}): Statics => ({
  now: () => new Time(kind, kind === 'Instant' ? Date.now() : toLocal(Date.now())),
  parse: (text: string, pattern?: DateFormat) => Time.parse(kind, text, pattern),
  ...more,
});

class StringBuilder {
  #text = '';
  append = (value: unknown) => ((this.#text += textOf(value)), this);
  leftShift = this.append;
  length = () => this.#text.length;
  toString = () => this.#text;
}

class Counter {
  #value: number;
  constructor(value = 0) {
    this.#value = value;
  }
  get = () => this.#value;
  set = (value: number) => void (this.#value = value);
  incrementAndGet = () => ++this.#value;
  getAndIncrement = () => this.#value++;
  toString = () => String(this.#value);
}

/** A constructor's argument is a capacity, or what to copy. */
const initial = (items: unknown): unknown[] => (typeof items === 'number' ? [] : [...itemsOf(items)]);

function javaLang(): Record<string, Statics> {
  const { abs, ceil, floor, max, min, pow, random, round, sqrt } = Math;
  return {
    System: {
      getProperty: (key: string, fallback?: string) => SystemProperties.get(key) ?? fallback,
      setProperty: (key: string, value: string) => SystemProperties.set(key, value),
      getenv: (name?: string) =>
        name === undefined ? StringMap.of(Object.entries(process.env)) : environmentVariable(name),
      currentTimeMillis: () => Date.now(),
      nanoTime: () => Number(process.hrtime.bigint()),
      lineSeparator: () => EOL,
      out: printStream(1),
      err: printStream(2),
    },
    Thread: { currentThread: () => thread },
    Math: { abs, ceil, floor, max, min, pow, random, round, sqrt },
    Integer: numberClass(true, 'parseInt', 2 ** 31 - 1),
    Long: numberClass(true, 'parseLong', 2 ** 63),
    Double: numberClass(false, 'parseDouble', Number.MAX_VALUE),
    Boolean: {
      TRUE: true,
      FALSE: false,
      parseBoolean: isTrueText,
      valueOf: isTrueText,
      getBoolean: (key: string) => isTrueText(SystemProperties.get(key)),
    },
    String: {
      new: (value: unknown = '') => textOf(value),
      valueOf: textOf,
      format,
      join: (separator: string, ...items: unknown[]) => items.flat().map(textOf).join(separator),
    },
    'StringBuilder StringBuffer': {
      new: (text: unknown) => new StringBuilder().append(typeof text === 'string' ? text : ''),
    },
    'Object Number CharSequence Collection': {},
  };
}

function javaUtil(): Record<string, Statics> {
  return {
    'List ArrayList LinkedList': { new: initial, of: (...items: unknown[]) => items },
    'Set HashSet LinkedHashSet': {
      new: (items: unknown) => new Set(initial(items)),
      of: (...items: unknown[]) => new Set(items),
    },
    'Map HashMap LinkedHashMap ConcurrentHashMap': { new: (entries: unknown) => new Map(asMap(entries)) },
    Arrays: { asList: (...items: unknown[]) => (items.length === 1 ? items.flat() : items) },
    Collections: { emptyList: () => [], singletonList: (item: unknown) => [item] },
    // A stream is already a list, so its `collect` has nothing left to do.
    Collectors: { toList: () => (item: unknown) => item },
    Objects: {
      equals: areEqual,
      isNull: (value: unknown) => value === null,
      nonNull: (value: unknown) => value !== null,
    },
    'AtomicInteger AtomicLong': { new: (value?: number) => new Counter(value) },
    Locale: { ROOT: '', ENGLISH: 'en', US: 'en_US' },
    Pattern: {
      ...PATTERN_FLAGS,
      compile: Pattern.compile,
      matches: (regex: string, text: unknown) => Pattern.compile(regex).matcher(text).matches(),
      quote: (text: string) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
    },
  };
}

function javaTime(): Record<string, Statics> {
  const unit = (size: number) => (count: number) => count * size;
  const { SECONDS, MINUTES, HOURS, DAYS } = UNITS;
  return {
    Date: {
      new: (millis = Date.now()) => new Date(millis),
      parse: (pattern: string, text: string) => new DateFormat(pattern).parse(text),
    },
    Calendar: { ...calendarConstants(), getInstance: () => new Calendar(Date.now()) },
    SimpleDateFormat: { new: (pattern: string) => new DateFormat(pattern) },
    DateTimeFormatter: { ofPattern: (pattern: string) => new DateFormat(pattern) },
    Instant: timeClass('Instant', { ofEpochMilli: (millis: number) => new Time('Instant', millis) }),
    LocalDate: timeClass('LocalDate', {
      of: (year: number, month: number, day: number) => new Time('LocalDate', Date.UTC(year, month - 1, day)),
    }),
    LocalTime: timeClass('LocalTime', {
      of: (hour: number, minute: number, second = 0) => new Time('LocalTime', Date.UTC(0, 0, 1, hour, minute, second)),
    }),
    LocalDateTime: timeClass('LocalDateTime'),
    DayOfWeek: DAY_NAMES,
    ChronoUnit: UNITS,
    TimeUnit: Object.fromEntries(Object.entries(UNITS).map(([name, size]) => [name, { toMillis: unit(size) }])),
    Duration: { ofSeconds: unit(SECONDS), ofMinutes: unit(MINUTES), ofHours: unit(HOURS), ofDays: unit(DAYS) },
  };
}

function filesAndLog4j(): Record<string, Statics> {
  const { OFF, FATAL, ERROR, WARN, INFO, DEBUG, TRACE, ALL, valueOf, toLevel } = Level;
  const getLevel = (name: string) => toLevel(name, null);
  return {
    File: { new: (...parts: unknown[]) => new JavaFile(...parts), separator: nodePath.sep },
    'Path Paths': { of: path, get: path },
    Files: {
      exists: (file: unknown) => new JavaFile(file).exists(),
      notExists: (file: unknown) => !new JavaFile(file).exists(),
      isDirectory: (file: unknown) => new JavaFile(file).isDirectory(),
      isRegularFile: (file: unknown) => new JavaFile(file).isFile(),
      size: (file: unknown) => new JavaFile(file).length(),
    },
    Level: { OFF, FATAL, ERROR, WARN, INFO, DEBUG, TRACE, ALL, valueOf, toLevel, getLevel },
    MarkerManager,
    ThreadContext: {
      get: (key: string) => contextMap().get(key),
      containsKey: (key: string) => contextMap().has(key),
      isEmpty: () => contextMap().size === 0,
      getContext: contextMap,
      getImmutableContext: contextMap,
      peek: () => ThreadContext.peek(),
    },
    'Message SimpleMessage ParameterizedMessage ObjectMessage MapMessage StringMapMessage StructuredDataMessage': {},
  };
}

/** The Java classes that scripts can use, by their simple names. */
export function buildLibrary(): Map<string, Statics> {
  const groups = Object.entries({ ...javaLang(), ...javaUtil(), ...javaTime(), ...filesAndLog4j() });
  return new Map(groups.flatMap(([names, statics]) => names.split(' ').map((name) => [name, statics] as const)));
}
