import { Level } from '../../../levels/level';
import { didYouMean } from '../../../status/did-you-mean';
import { inHashOrder } from '../../hash-order';
import { COLORS, sequence, styleCodes, styled, styleEntries } from '../ansi';
import { defineConverter, expectOptions, splitOption, type BuiltInTools } from '../built-in-converter';
import { hasConsole } from '../compile-pattern';
import type { Formatter } from '../converter';
import { Reads } from '../segment';

const DEFAULT_CODES = { FATAL: '1;31', ERROR: '1;31', WARN: '33', INFO: '32', DEBUG: '36', TRACE: '30' };
const PALETTES = new Map([
  ['DEFAULT', DEFAULT_CODES],
  ['LOGBACK', { FATAL: '5;1;31', ERROR: '1;31', WARN: '31', INFO: '34', DEBUG: '', TRACE: '' }],
]);

/**
 * Whether to print styles. `disableAnsi` and `noConsoleNoAnsi` can be set on the layout or in the converter's options.
 */
function wantsAnsi(options: readonly string[], tools: BuiltInTools): boolean {
  const all = options.join();
  return tools.ansi && !all.includes('disableAnsi=true') && (!all.includes('noConsoleNoAnsi=true') || hasConsole());
}

function innerPattern([pattern]: readonly string[], tools: BuiltInTools): Formatter {
  if (pattern !== undefined) return tools.compile(pattern);
  // Logback's `%highlight(…)` ends up here, and Log4j then prints an internal option of its own.
  tools.warn('its pattern must follow in braces');
  return tools.compile(`disableAnsi=${tools.disableAnsi}`);
}

function levelStyles(option: string | undefined, { warn }: BuiltInTools): Map<string, string> {
  const codes: Record<string, string> = { ...DEFAULT_CODES };
  const entries = styleEntries(option === undefined ? [] : splitOption(option), warn);
  // In Log4j, STYLE overrides the levels that its hash map lists earlier.
  for (const key of inHashOrder([...entries.keys()], 16)) {
    const value = entries.get(key)!;
    if (key === 'STYLE') {
      const palette = PALETTES.get(value.toUpperCase());
      if (!palette) warn(`the style "${value}" is neither Default nor Logback`);
      Object.assign(codes, palette);
    } else if (key !== 'DISABLEANSI' && key !== 'NOCONSOLENOANSI') {
      const level = Level.toLevel(key, undefined);
      if (!level) warn(`"${key}" is not a level so far${didYouMean(key, Level.values().map(String))}`);
      codes[level?.name ?? key] = styleCodes(splitOption(value, /\s/), warn);
    }
  }
  return new Map(Object.entries(codes).map(([level, code]) => [level, sequence(code)]));
}

export const styleConverters = [
  defineConverter('highlight', "Colours `{pattern}` by the level; `{WARN=bold red, …}` sets a level's style.", {
    reads: Reads.level,
    compile(options, tools) {
      const inner = innerPattern(options, tools);
      const styles = levelStyles(options[1], tools);
      return wantsAnsi(options, tools) ? styled(inner, (event) => styles.get(event.level.name)) : inner;
    },
  }),
  defineConverter('style', 'Prints `{pattern}` in `{styles}`, such as `bold,red`.', {
    reads: Reads.nothing,
    compile(options, tools) {
      const inner = innerPattern(options, tools);
      const names = options[1] === undefined ? [] : splitOption(options[1], /\s*[,\s]\s*/);
      const start = sequence(styleCodes(names, tools.warn));
      return wantsAnsi(options, tools) ? styled(inner, () => start) : inner;
    },
  }),
  // As in Log4j, these converters ignore disableAnsi.
  ...COLORS.map((color, index) =>
    defineConverter(color, `Prints \`{pattern}\` in ${color}.`, {
      reads: Reads.nothing,
      compile(options, tools) {
        expectOptions(options, '{pattern}', 1, Infinity);
        const start = sequence(`${30 + index}`);
        return styled(tools.compile(options[0]!), () => start);
      },
    }),
  ),
];
