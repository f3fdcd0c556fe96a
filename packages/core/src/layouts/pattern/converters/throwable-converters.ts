import { causeChain, errorMessage, framesOf, renderStackTrace, type TraceOptions } from '../../stack-trace';
import { defineConverter, type BuiltInTools } from '../built-in-converter';
import type { Formatter } from '../converter';
import { joinSegments } from '../join-segments';
import { Reads } from '../segment';
import { packageSuffix } from './package-of-frame';
import { parseThrowableOptions } from './throwable-options';

type Kind = Pick<TraceOptions, 'rootFirst' | 'annotate'>;

function compileProperty(option: string | undefined, { rootFirst }: Kind): ((error: Error) => string) | undefined {
  if (option === 'short.message' || option === 'short.localizedMessage') return errorMessage;
  const key = (['className', 'methodName', 'lineNumber', 'fileName'] as const).find((key) => option === `short.${key}`);
  return key && ((error) => `${framesOf(rootFirst ? causeChain(error).at(-1)! : error)[0]?.[key] ?? ''}`);
}

export function compileThrowable(options: readonly string[], tools: BuiltInTools, kind: Kind = {}): Formatter {
  const { suffix = '', separator, ...rest } = parseThrowableOptions(options);
  const property = compileProperty(options[0], kind);
  if (property) return ({ thrown }) => (thrown ? property(thrown) : '');
  const suffixText = joinSegments(tools.segments(suffix).filter((segment) => !segment.handlesThrowable));
  return (event) => {
    if (!event.thrown) return '';
    const end = suffixText(event);
    return renderStackTrace(event.thrown, { ...rest, ...kind, separator: end ? ` ${end}${separator}` : separator });
  };
}

export const EXTENDED: Kind = { annotate: packageSuffix };

const throwable = (words: string, description: string, kind?: Kind) =>
  defineConverter(words, description, {
    reads: Reads.event,
    handlesThrowable: true,
    compile: (options, tools) => compileThrowable(options, tools, kind),
  });

export const throwableConverters = [
  throwable('ex throwable exception', 'The error with its stack and causes; `{short}` or `{lines}` limit it.'),
  throwable('xEx xThrowable xException', 'The same as `ex`, with the npm package of each frame.', EXTENDED),
  throwable('rEx rThrowable rException', 'The same as `ex`, with the root cause first.', { rootFirst: true }),
];
