import os from 'node:os';
import { environmentVariable, fs, propertyNames } from '@decaflog/core/environment';
import { SystemProperties, thread } from '@decaflog/core';
import { EOL } from '@decaflog/core/formats';
import { messageFormat } from '@decaflog/core/formats';
import { decodeBytes } from './bytes';
import { CHARACTER_STATICS } from './characters';
import { stringEntries } from './log4j-methods';
import { divisor } from './number-methods';
import { Printer, StringBuilder } from './string-builders';
import { format } from './string-methods';
import {
  compare,
  itemsOf,
  javaError,
  javaTextOf,
  parseInteger,
  parseNumber,
  requireNonNull,
  textOf,
  varargs,
} from './values';
import type { Packages, Statics } from './values';

/** `System.getProperties()`. It also has the properties that come from environment variables, but cannot list those. */
class Properties extends Map<string, string | undefined> {
  override get(key: string): string | undefined {
    return SystemProperties.get(key);
  }

  override has(key: string): boolean {
    return this.get(key) !== undefined;
  }
}

class Thread {
  readonly name = thread.name;
  readonly id = thread.id;
  readonly priority = thread.priority;
  readonly daemon = false;
  readonly alive = true;
  readonly interrupted = false;

  toString(): string {
    return `Thread[${this.name},${this.priority},main]`;
  }
}

const isTrueText = (text: unknown): boolean => textOf(text).toLowerCase() === 'true';
const getenv = (name?: string): unknown =>
  name === undefined ? new Map(stringEntries(Object.entries(process.env))) : environmentVariable(name);
const comparison = { compare, max: Math.max, min: Math.min, sum: (a: number, b: number) => a + b };

function wholeNumberClass(name: string, bits: number, parseDecimal: (text: unknown) => number): Statics {
  const unsigned = (radix: number) => (value: number) => BigInt.asUintN(bits, BigInt(value)).toString(radix);
  function parse(text: unknown, radix = 10): number {
    if (radix === 10) return parseDecimal(text);
    const digits = textOf(text).replace(/^[+-]/, '');
    if (digits && [...digits].every((digit) => parseInt(digit, radix) >= 0)) return parseInt(textOf(text), radix);
    throw javaError('NumberFormatException', `"${textOf(text)}" is not a number in base ${radix}`);
  }
  return {
    ...{ ...comparison, [name === 'Integer' ? 'parseInt' : `parse${name}`]: parse, valueOf: parse, new: parse },
    ...{ MAX_VALUE: 2 ** (bits - 1) - 1, MIN_VALUE: -(2 ** (bits - 1)), signum: Math.sign },
    ...{ toHexString: unsigned(16), toOctalString: unsigned(8), toBinaryString: unsigned(2) },
    toString: (value: number, radix = 10) => value.toString(radix),
    [`get${name}`](key: string, fallback?: number) {
      const value = SystemProperties.get(key) ?? '';
      return /^[+-]?\d+$/.test(value) ? Number(value) : fallback;
    },
  };
}

const parseDouble = (text: unknown): number => parseNumber(text, false);
const decimalClass = (parser: string): Statics => ({
  ...{ ...comparison, [parser]: parseDouble, valueOf: parseDouble, new: parseDouble, toString: textOf },
  ...{ MAX_VALUE: Number.MAX_VALUE, NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity },
  ...{ isNaN: Number.isNaN, isFinite: Number.isFinite },
});

function mathClass(): Statics {
  const { abs, ceil, floor, max, min, pow, random, round, sqrt, cbrt, log, log10, exp, sin, cos, tan, PI, E } = Math;
  const floorDiv = (a: number, b: number): number => floor(a / divisor(b));
  return {
    ...{ abs, ceil, floor, max, min, pow, random, round, sqrt, cbrt, log, log10, exp, sin, cos, tan, PI, E, floorDiv },
    floorMod: (a: number, b: number) => a - floorDiv(a, b) * b,
    signum: Math.sign,
    toIntExact: parseInteger,
  };
}

/** A string, or an array of characters or of bytes. */
function newString(value: unknown = '', charset?: string): string {
  if (!Array.isArray(value)) return textOf(requireNonNull(value));
  return typeof value[0] === 'string' ? value.join('') : decodeBytes(value, charset);
}

/** A Locale is its name here. `String.format` always formats for US English, and ignores a Locale in first place. */
export const LOCALES = { ROOT: '', ENGLISH: 'en', US: 'en_US', UK: 'en_GB' };

export function langPackages(): Packages {
  const newBuilder = (text: unknown): StringBuilder => new StringBuilder().append(typeof text === 'string' ? text : '');
  const bigNumber = { new: parseDouble, valueOf: parseDouble, ZERO: 0, ONE: 1, TEN: 10 };
  return {
    'java.lang': {
      System: {
        ...{ getenv, getEnv: getenv },
        getProperty: (key: string, fallback?: string) => SystemProperties.get(key) ?? fallback,
        getProperties: () => new Properties(propertyNames().map((key) => [key, SystemProperties.get(key)])),
        setProperty: (key: string, value: string) => SystemProperties.set(key, value),
        currentTimeMillis: () => Date.now(),
        nanoTime: () => Number(process.hrtime.bigint()),
        lineSeparator: () => EOL,
        out: new Printer((text) => fs.writeSync(1, text)),
        err: new Printer((text) => fs.writeSync(2, text)),
      },
      Thread: { currentThread: () => new Thread(), MIN_PRIORITY: 1, NORM_PRIORITY: 5, MAX_PRIORITY: 10 },
      Math: mathClass(),
      Short: wholeNumberClass('Short', 16, parseInteger),
      Integer: wholeNumberClass('Integer', 32, parseInteger),
      Long: wholeNumberClass('Long', 64, (text) => parseNumber(text, true)),
      Double: decimalClass('parseDouble'),
      Float: decimalClass('parseFloat'),
      Character: CHARACTER_STATICS,
      Boolean: {
        ...{ TRUE: true, FALSE: false, parseBoolean: isTrueText, valueOf: isTrueText, new: isTrueText },
        ...{ compare, toString: textOf },
        getBoolean: (key: string) => isTrueText(SystemProperties.get(key)),
      },
      String: {
        new: newString,
        valueOf: javaTextOf,
        format(first: string, ...args: unknown[]) {
          const hasLocale = args.length > 0 && (typeof first !== 'string' || Object.values(LOCALES).includes(first));
          return hasLocale ? format(args[0] as string, ...args.slice(1)) : format(first, ...args);
        },
        join: (separator: string, ...items: unknown[]) =>
          (items.length === 1 && typeof items[0] === 'object' ? itemsOf(items[0]) : items).map(textOf).join(separator),
        CASE_INSENSITIVE_ORDER: (a: string, b: string) => compare(a.toLowerCase(), b.toLowerCase()),
      },
      'StringBuilder StringBuffer': { new: newBuilder },
      'Object Number CharSequence Iterable': {},
    },
    'groovy.lang': { 'Closure GString': {} },
    'java.text': {
      MessageFormat: { format: (pattern: string, ...args: unknown[]) => messageFormat(pattern, varargs(args)) },
    },
    'java.math': { 'BigDecimal BigInteger': bigNumber },
    'java.io': {
      StringWriter: { new: newBuilder },
      PrintWriter: {
        new: (target: StringBuilder) => new Printer(requireNonNull(target.write, 'it needs a StringWriter')),
      },
    },
    'java.nio.charset': {
      StandardCharsets: { UTF_8: 'UTF-8', ISO_8859_1: 'ISO-8859-1', US_ASCII: 'US-ASCII' },
      Charset: { forName: textOf, defaultCharset: () => 'UTF-8' },
    },
    'java.net': {
      InetAddress: { getLocalHost: () => ({ hostName: os.hostname() }) },
      URLDecoder: { decode: (text: string) => decodeURIComponent(text.replaceAll('+', ' ')) },
      URLEncoder: { encode: (text: string) => new URLSearchParams([['', text]]).toString().slice(1) },
      URI: { new: (text: string) => new Uri(text), create: (text: string) => new Uri(text) },
    },
  };
}

/** `java.net.URI`, which only splits a string into its parts. */
class Uri {
  readonly scheme: string | undefined;
  readonly host: string | undefined;
  readonly port: number;
  readonly path: string | undefined;
  readonly query: string | undefined;
  readonly fragment: string | undefined;
  readonly #text: string;

  constructor(text: string) {
    const match =
      /^(?:([a-z][\w+.-]*):)?(?:\/\/(?:[^/?#@]*@)?(\[.*?\]|[^/?#:]*)(?::(\d+))?)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/i.exec(
        text,
      );
    if (!match || /\s/.test(text)) throw javaError('URISyntaxException', `"${text}" is not a URI`);
    [this.scheme, this.host] = match.slice(1);
    this.port = Number(match[3] ?? -1);
    [this.path, this.query, this.fragment] = match.slice(4).map((part) => part && decodeURIComponent(part));
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}
