// The converters of the TerminalConsoleAppender library, and `%stripAnsi`, which the Paper server adds to them.
// Unlike the rest of this folder they are loaded at start, because parsing a pattern needs every converter's name.
import { SystemProperties } from '../environment/system-properties';
import { styled } from '../layouts/pattern/ansi';
import { defineConverter, expectOptions, type BuiltInTools } from '../layouts/pattern/built-in-converter';
import { hasConsole } from '../layouts/pattern/compile-pattern';
import type { Formatter } from '../layouts/pattern/converter';
import { joinSegments } from '../layouts/pattern/join-segments';
import { Reads } from '../layouts/pattern/segment';
import { Level } from '../levels/level';
import { replaceEach } from '../text/replace-each';

const RESET = '\x1b[m';

function booleanProperty(key: string, tools: BuiltInTools): boolean | undefined {
  const value = SystemProperties.get(key)?.toLowerCase();
  if (value === 'true' || value === 'false') return value === 'true';
  if (value !== undefined) tools.warn(`the system property ${key} is neither true nor false, and is ignored`);
  return undefined;
}

/** The library's own properties decide this. The layout's `disableAnsi` has no effect on these converters. */
const supportsAnsi = (tools: BuiltInTools): boolean =>
  booleanProperty('terminal.ansi', tools) ?? booleanProperty('terminal.jline', tools) ?? hasConsole();

/** As in Java, the layout does not notice an `%ex` in this pattern, and so still adds the error after the line. */
const compileInner = (pattern: string, tools: BuiltInTools): Formatter => joinSegments(tools.segments(pattern, true));

function errorStyle(level: Level): string | undefined {
  if (level.isMoreSpecificThan(Level.ERROR)) return '\x1b[31;1m';
  return level.isMoreSpecificThan(Level.WARN) ? '\x1b[33;1m' : undefined;
}

/** The ANSI sequence for a Minecraft code: a hex digit is one of 8 dark and 8 bright colours, and k to r are styles. */
function ansiOf(code: string): string {
  const color = parseInt(code, 16);
  if (color >= 0) return `\x1b[0;3${'04261537'[color % 8]}${color < 8 ? '' : ';1'}m`;
  return `\x1b[${{ k: '5', l: '21', m: '9', n: '4', o: '3' }[code] ?? ''}m`;
}

function convertMinecraftCodes(text: string, ansi: boolean): string {
  const first = text.indexOf('§');
  if (first < 0 || first === text.length - 1) return text;
  const converted = replaceEach(text, /§[\da-fk-or]/gi, (code) => (ansi ? ansiOf(code[1]!.toLowerCase()) : ''));
  return ansi ? converted + RESET : converted;
}

const libraryConverters = [
  defineConverter('highlightError', 'TerminalConsole: prints `{pattern}` in red for errors and yellow for warnings.', {
    reads: Reads.level,
    compile(options, tools) {
      expectOptions(options, '{pattern}', 1);
      const inner = tools.compile(options[0]!);
      return supportsAnsi(tools) ? styled(inner, ({ level }) => errorStyle(level), RESET) : inner;
    },
  }),
  defineConverter(
    'minecraftFormatting',
    'TerminalConsole: turns `§` codes in `{pattern}` into ANSI, or `{strip}`s them.',
    {
      reads: Reads.nothing,
      compile(options, tools) {
        expectOptions(options, '{pattern} or {pattern}{strip}', 1, 2);
        const inner = compileInner(options[0]!, tools);
        if (booleanProperty('terminal.keepMinecraftFormatting', tools)) return inner;
        const ansi = options[1] !== 'strip' && supportsAnsi(tools);
        return (event) => convertMinecraftCodes(inner(event), ansi);
      },
    },
  ),
];

const stripAnsi = defineConverter('stripAnsi', 'Paper: prints `{pattern}` without its ANSI escape sequences.', {
  reads: Reads.nothing,
  compile(options, tools) {
    expectOptions(options, '{pattern}', 1);
    const inner = compileInner(options[0]!, tools);
    return (event) => replaceEach(inner(event), /\x1b\[[\d;]*[^\d;]/gu, () => '');
  },
});

export const terminalConverters = [
  ...libraryConverters.map((converter) => ({ ...converter, javaArtifact: 'net.minecrell:terminalconsoleappender' })),
  { ...stripAnsi, javaArtifact: 'io.papermc.paper:paper-server' },
];
