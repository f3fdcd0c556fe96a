import type { PluginContext } from '../../plugins/plugin-context';
import { didYouMean } from '../../status/did-you-mean';
import { causeOf } from '../../status/status-logger';
import { EOL } from '../../text/line-end';
import { shareRecords } from '../share-records';
import { renderStackTrace } from '../stack-trace';
import type { BuiltInConverter, BuiltInTools } from './built-in-converter';
import type { Formatter } from './converter';
import { joinParts } from './join-parts';
import { parsePattern, type ConverterToken, type PatternToken, type Width } from './parse-pattern';
import { literalPart, Reads, type Part } from './part';

export interface PatternOptions {
  /** Adds the throwable if no converter prints it. */
  readonly alwaysWriteExceptions?: boolean;
  readonly disableAnsi?: boolean;
  readonly noConsoleNoAnsi?: boolean;
  /** Where mistakes are reported; `pattern` unless given. */
  readonly attribute?: string;
}

const MAX_NESTING = 32;
/** The widest padding, and the longest text that `%repeat` makes. */
export const MAX_WIDTH = 100_000;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', b: '\b' };

/**
 * Turns a conversion pattern into a function. A mistake in a specifier is reported, and the specifier is printed as
 * it is written. Throws only where Log4j gives the whole layout up: at a backslash with nothing to escape.
 */
export function compilePattern(pattern: string, context: PluginContext, options: PatternOptions = {}): Formatter {
  const tokens = parsePattern(pattern, context.namesOf('converter'));
  const parts = tokens.flatMap((token) => partsOf(token, { context, options, depth: 0 }));
  const line = joinParts(parts);
  const addsThrowable = options.alwaysWriteExceptions && !parts.some((part) => part.handlesThrowable);
  const format = addsThrowable ? withThrowable(line, tokens.at(-1)) : line;
  if (parts.some(({ reads }) => reads & Reads.anything)) return format;
  return shareRecords(JSON.stringify([pattern, options]), format);
}

function withThrowable(line: Formatter, last: PatternToken | undefined): Formatter {
  const lineEnd = last?.kind === 'converter' && last.word === 'n' ? '' : EOL;
  return (event) => {
    const text = line(event);
    const { thrown } = event;
    return thrown === undefined ? text : text + lineEnd + renderStackTrace(thrown);
  };
}

interface Scope {
  readonly context: PluginContext;
  readonly options: PatternOptions;
  readonly depth: number;
}

function partsOf(token: PatternToken, scope: Scope): Part[] {
  const report = (message: string): void => scope.context.error(message, scope.options.attribute ?? 'pattern');
  if (token.kind === 'literal') {
    if (token.problem) report(`${token.problem}, and is printed as text`);
    return [literal(token.text, scope)];
  }
  const { word, name, text } = token;
  if (token.unclosed) report(`a "{" after ${text} is never closed`);
  if (name === undefined) {
    const mend = word ? didYouMean(word, scope.context.namesOf('converter')) : '; write %% for a percent sign';
    report(`"${text}" is not a conversion word and is printed as text${mend}`);
    return [literal(text, scope)];
  }
  try {
    const part = converterPart(token, name, scope);
    return word === name ? [part] : [part, literalPart(word.slice(name.length))];
  } catch (thrown) {
    report(`"${text}" is printed as text, because ${causeOf(thrown)}`);
    return [literal(text, scope)];
  }
}

function literal(source: string, { context }: Scope): Part {
  const text = source.replace(/\\(.?)/gs, (_, next: string) => {
    if (!next) throw new Error(`"${source}" ends in a backslash; write two for one that is to be printed`);
    return ESCAPES[next] ?? next;
  });
  if (!source.includes('${')) return literalPart(text);
  if (text.includes('${ctx:')) context.readsContext();
  return { ...literalPart(text), format: context.substitutor.compile(text), reads: Reads.anything };
}

function converterPart(token: ConverterToken, name: string, { context, options, depth }: Scope): Part {
  if (depth >= MAX_NESTING) throw new Error(`patterns are nested more than ${MAX_NESTING} deep`);
  const converter = context.create('converter', name) as BuiltInConverter | undefined;
  if (!converter) throw new Error('its plugin failed');
  const attribute = options.attribute ?? 'pattern';
  let reads = converter.reads ?? Reads.anything;
  let handlesThrowable = converter.handlesThrowable ?? false;
  const tools: BuiltInTools = {
    parts(pattern, aside = false) {
      // As in Log4j, the layout's ANSI settings do not reach an inner pattern.
      const inner = { context, options: { attribute }, depth: depth + 1 };
      const parts = parsePattern(pattern, context.namesOf('converter')).flatMap((each) => partsOf(each, inner));
      for (const part of parts) {
        reads |= part.reads;
        handlesThrowable ||= part.handlesThrowable && !aside;
      }
      return parts;
    },
    compile: (pattern) => joinParts(tools.parts(pattern)),
    get ansi() {
      return !options.disableAnsi && (!options.noConsoleNoAnsi || hasConsole());
    },
    disableAnsi: options.disableAnsi ?? false,
    warn: (message) => context.warn(`${token.text}: ${message}`, attribute),
    error: (message) => context.error(`${token.text}: ${message}`, attribute),
    context,
  };
  const compiled = converter.compile(token.options, tools);
  const format = typeof compiled === 'string' ? () => compiled : compiled;
  return {
    format: token.width ? withWidth(format, token.width) : format,
    reads: typeof compiled === 'string' ? Reads.nothing : reads,
    empty: converter.empty ? converter.empty(token.options) : '',
    handlesThrowable,
  };
}

function withWidth(format: Formatter, { min, max, leftAlign, zeroPad, keepStart }: Width): Formatter {
  if (min > MAX_WIDTH) throw new Error(`it is more than ${MAX_WIDTH} characters wide`);
  const padding = zeroPad ? '0' : ' ';
  return (event) => {
    const text = format(event);
    if (text.length > max) return keepStart ? text.slice(0, max) : text.slice(text.length - max);
    return leftAlign ? text.padEnd(min) : text.padStart(min, padding);
  };
}

/** Java has a console if both input and output are terminals. */
export function hasConsole(): boolean {
  const { isatty } = require('node:tty') as typeof import('node:tty');
  return isatty(0) && isatty(1);
}
