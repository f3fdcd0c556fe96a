import type { PluginContext } from '../../plugins/plugin-context';
import { causeOf } from '../../status/status-logger';
import { EOL } from '../../text/line-end';
import { shareRecords } from '../share-records';
import { renderStackTrace } from '../stack-trace';
import type { BuiltInConverter, BuiltInTools } from './built-in-converter';
import type { Formatter } from './converter';
import { joinSegments } from './join-segments';
import { parsePattern, type ConverterToken, type PatternToken, type Width } from './parse-pattern';
import { anyRequiresLocation, literalSegment, Reads, type Segment } from './segment';
import { adviceFor, reportPrefixMatch } from './unknown-word';

interface PatternOptions {
  /** Adds the throwable if no converter prints it. */
  readonly alwaysWriteExceptions?: boolean;
  readonly disableAnsi?: boolean;
  readonly noConsoleNoAnsi?: boolean;
  /** The attribute that errors are reported against; `pattern` by default. */
  readonly attribute?: string;
}

const MAX_NESTING = 32;
/** The widest padding, and the longest text that `%repeat` makes. */
export const MAX_WIDTH = 100_000;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', b: '\b' };

/**
 * Compiles a conversion pattern into a function. An invalid specifier is reported, and then printed as it was written.
 * Throws only where Log4j rejects the whole layout, which is at a backslash that has nothing to escape.
 */
export function compilePattern(pattern: string, context: PluginContext, options: PatternOptions = {}): Formatter {
  return compileLayoutPattern(pattern, context, options).format;
}

/** Like `compilePattern`, for a pattern that decides whether its layout requires the call site. */
export function compileLayoutPattern(
  pattern: string,
  context: PluginContext,
  options: PatternOptions,
): Pick<Segment, 'format' | 'requiresLocation'> {
  const tokens = parsePattern(pattern, context.namesOf('converter'));
  const segments = tokens.flatMap((token) => segmentsOf(token, { context, options, depth: 0 }));
  const line = joinSegments(segments);
  const addsThrowable = options.alwaysWriteExceptions && !segments.some((segment) => segment.handlesThrowable);
  const format = addsThrowable ? withThrowable(line, tokens.at(-1)) : line;
  const canShare = !segments.some(({ reads }) => reads & Reads.anything);
  return {
    format: canShare ? shareRecords(JSON.stringify([pattern, options]), format) : format,
    requiresLocation: anyRequiresLocation(segments),
  };
}

function withThrowable(line: Formatter, last: PatternToken | undefined): Formatter {
  const lineEnd = last?.kind === 'converter' && last.word === 'n' ? '' : EOL;
  return (event) => {
    const text = line(event);
    const { thrown } = event;
    return thrown === undefined ? text : text + lineEnd + renderStackTrace(thrown);
  };
}

interface Compilation {
  readonly context: PluginContext;
  readonly options: PatternOptions;
  readonly depth: number;
}

function segmentsOf(token: PatternToken, compilation: Compilation): Segment[] {
  const {
    context,
    options: { attribute = 'pattern' },
  } = compilation;
  const report = (message: string): void => context.error(message, attribute);
  if (token.kind === 'literal') {
    if (token.problem) report(`${token.problem}, and is printed as text`);
    return [literal(token.text, compilation)];
  }
  const { word, name, text } = token;
  if (token.unclosed) report(`a "{" after ${text} is never closed`);
  if (name === undefined) {
    const cause = `"${text}" is not a conversion word and is printed as text`;
    if (word) context.reportMissing('ERROR', cause + adviceFor(token, context.namesOf('converter')), attribute);
    else report(`${cause}; write %% for a percent sign`);
    return [literal(text, compilation)];
  }
  if (word !== name) reportPrefixMatch(token, name, context, attribute);
  try {
    const segment = converterSegment(token, name, compilation);
    return word === name ? [segment] : [segment, literalSegment(word.slice(name.length))];
  } catch (thrown) {
    report(`"${text}" is printed as text, because ${causeOf(thrown)}`);
    return [literal(text, compilation)];
  }
}

function literal(source: string, { context }: Compilation): Segment {
  const text = source.replace(/\\(.?)/gs, (_, next: string) => {
    if (!next) throw new Error(`"${source}" ends in a backslash; write two for one that is to be printed`);
    return ESCAPES[next] ?? next;
  });
  if (!source.includes('${')) return literalSegment(text);
  if (text.includes('${ctx:')) context.readsContext();
  return { ...literalSegment(text), format: context.substitutor.compile(text), reads: Reads.anything };
}

function converterSegment(token: ConverterToken, name: string, { context, options, depth }: Compilation): Segment {
  if (depth >= MAX_NESTING) throw new Error(`patterns are nested more than ${MAX_NESTING} deep`);
  const converter = context.create('converter', name) as BuiltInConverter | undefined;
  if (!converter) throw new Error('its plugin failed');
  const attribute = options.attribute ?? 'pattern';
  let reads = converter.reads ?? Reads.anything;
  let handlesThrowable = converter.handlesThrowable ?? false;
  const tools: BuiltInTools = {
    segments(pattern, ignoreThrowable = false) {
      // As in Log4j, the layout's ANSI settings do not reach an inner pattern.
      const inner = { context, options: { attribute }, depth: depth + 1 };
      const segments = parsePattern(pattern, context.namesOf('converter')).flatMap((each) => segmentsOf(each, inner));
      for (const segment of segments) {
        reads |= segment.reads;
        handlesThrowable ||= segment.handlesThrowable && !ignoreThrowable;
      }
      return segments;
    },
    compile: (pattern) => joinSegments(tools.segments(pattern)),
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
    requiresLocation: converter.requiresLocation,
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
