import { compileJavaRegex, javaReplacer } from '../../../regex/java-regex';
import { causeOf } from '../../../status/status-logger';
import { defineConverter, expectOptions, parseWholeNumber } from '../built-in-converter';
import { MAX_WIDTH } from '../compile-pattern';
import { ENCODERS } from '../encodings';
import { joinSegments } from '../join-segments';
import { Reads } from '../segment';

const reads = Reads.nothing;

const equality = (word: string, description: string, fold: (text: string) => string) =>
  defineConverter(word, description, {
    reads,
    compile(options, tools) {
      expectOptions(options, '{pattern}{test}{substitute}', 3);
      const [pattern, test, substitute] = options as [string, string, string];
      const inner = tools.compile(pattern);
      const wanted = fold(test);
      // A substitute without a percent sign is not a pattern, so its backslashes and lookups are printed unchanged.
      const other = substitute.includes('%') ? joinSegments(tools.segments(substitute, true)) : () => substitute;
      return (event) => {
        const text = inner(event);
        return fold(text) === wanted ? other(event) : text;
      };
    },
  });

function countOr(fallback: number, text: string, max: number, warn: (message: string) => void): number {
  try {
    const count = parseWholeNumber(text);
    if (count < 0 || count > max) throw new Error(`${count} is not between 0 and ${max}`);
    return count;
  } catch (thrown) {
    warn(`${causeOf(thrown)}, so ${fallback} is used`);
    return fallback;
  }
}

export const textConverters = [
  defineConverter('enc encode', 'Escapes `{pattern}` for `{HTML}` (the default), `{XML}`, `{JSON}` or `{CRLF}`.', {
    reads,
    compile(options, tools) {
      expectOptions(options, '{pattern} or {pattern}{format}', 1, 2);
      const encode = ENCODERS.get(options[1]?.toUpperCase() ?? 'HTML');
      if (!encode) throw new Error(`"${options[1]}" is not HTML, XML, JSON or CRLF`);
      const inner = tools.compile(options[0]!);
      return (event) => encode(inner(event));
    },
  }),
  equality('equals', 'Prints `{pattern}`, or `{substitute}` if it equals `{test}`.', (text) => text),
  equality('equalsIgnoreCase', 'The same as `equals`, but case-insensitive.', (text) => text.toLowerCase()),
  defineConverter(
    'maxLength maxLen',
    'Truncates `{pattern}` to `{length}`, and adds `...` if that length is over 20.',
    {
      reads,
      compile(options, tools) {
        expectOptions(options, '{pattern}{length}', 2);
        const inner = tools.compile(options[0]!);
        const max = countOr(100, options[1]!, 2 ** 31 - 1, tools.warn);
        return (event) => {
          const text = inner(event);
          return text.length > max ? text.slice(0, max) + (max > 20 ? '...' : '') : text;
        };
      },
    },
  ),
  defineConverter('notEmpty varsNotEmpty variablesNotEmpty', 'Prints `{pattern}` if a converter in it has a value.', {
    reads,
    compile(options, tools) {
      expectOptions(options, '{pattern}', 1);
      const segments = tools.segments(options[0]!);
      return (event) => {
        let text = '';
        let hasValue = false;
        for (const { format, empty } of segments) {
          const piece = format(event);
          text += piece;
          hasValue ||= empty !== undefined && piece !== empty;
        }
        return hasValue ? text : '';
      };
    },
  }),
  defineConverter('repeat', 'Prints `{text}` `{count}` times.', {
    compile(options, tools) {
      expectOptions(options, '{text}{count}', 2);
      const [text, count] = options as [string, string];
      return text.repeat(countOr(1, count, Math.floor(MAX_WIDTH / (text.length || 1)), tools.warn));
    },
  }),
  defineConverter('replace', 'In `{pattern}`, replaces each match of `{regex}` by `{replacement}`.', {
    reads,
    compile(options, tools) {
      expectOptions(options, '{pattern}{regex}{replacement}', 3);
      const replace = javaReplacer(compileJavaRegex(options[1]!, { global: true }), options[2]!);
      const inner = tools.compile(options[0]!);
      return (event) => replace(inner(event));
    },
  }),
];
