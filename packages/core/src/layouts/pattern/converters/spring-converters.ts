// The converters that Spring Boot adds to Log4j.
import type { ContextData } from '@decaflog/context';
import { springEnvironmentOf } from '../../../environment/spring/spring-environment-of';
import { Level } from '../../../levels/level';
import { toText } from '../../../values/to-text';
import { COLORS, sequence, styled } from '../ansi';
import { defineConverter, expectOptions, splitOption, type BuiltInTools } from '../built-in-converter';
import { hasConsole, MAX_WIDTH } from '../compile-pattern';
import { Reads } from '../segment';
import { compileThrowable, EXTENDED } from './throwable-converters';
import { parseThrowableOptions } from './throwable-options';

/** Spring's own setting decides whether to use colours. The layout's `disableAnsi` is ignored. */
function springWantsAnsi({ context }: BuiltInTools): boolean {
  const setting = springEnvironmentOf(context).get('spring.output.ansi.enabled')?.trim().toLowerCase();
  return setting === 'always' || (setting !== 'never' && hasConsole());
}

function colorCode(name: string): number | undefined {
  if (name === 'faint') return 2;
  const index = COLORS.indexOf(name.replace(/^bright_/, ''));
  return index < 0 ? undefined : index + (name.startsWith('bright_') ? 90 : 30);
}

function levelCode({ intLevel }: Level): number {
  if (intLevel === Level.FATAL.intLevel || intLevel === Level.ERROR.intLevel) return 31;
  return intLevel === Level.WARN.intLevel ? 33 : 32;
}

function compileCorrelationId(option = ''): (data: ContextData) => string {
  const fields = splitOption(option.trim() || 'traceId(32),spanId(16)').map((field) => {
    const [, key, width] = /^(.+?)\((\d+)\)$/.exec(field) ?? [];
    if (key === undefined || Number(width) > MAX_WIDTH) throw new Error(`"${field}" is not of the form key(width)`);
    return { key, width: Number(width) };
  });
  return (data) => {
    const values = fields.map(({ key }) => toText(data.get(key) ?? ''));
    return `[${values.map((value, index) => value.padEnd(fields[index]!.width)).join(values.some(Boolean) ? '-' : ' ')}] `;
  };
}

const spacedThrowable = (words: string, description: string, kind?: typeof EXTENDED) =>
  defineConverter(words, description, {
    handlesThrowable: true,
    compile(options, tools) {
      const inner = compileThrowable(options, tools, kind);
      const { separator } = parseThrowableOptions(options);
      return (event) => (event.thrown ? separator + inner(event) + separator : '');
    },
  });

export const springConverters = [
  defineConverter('clr color', 'Spring Boot: prints `{pattern}` in `{colour}`, or else by the level.', {
    reads: Reads.level,
    compile(options, tools) {
      expectOptions(options, '{pattern}', 1, Infinity);
      const inner = tools.compile(options[0]!);
      const code = colorCode(options[1] ?? '');
      if (options[1] !== undefined && code === undefined) tools.warn(`"${options[1]}" is not a colour`);
      if (!springWantsAnsi(tools)) return inner;
      return styled(inner, ({ level }) => sequence(`${code ?? levelCode(level)}`), sequence('0;39'));
    },
  }),
  spacedThrowable('wEx wThrowable wException', 'Spring Boot: `ex` between blank lines.'),
  spacedThrowable('xwEx xwThrowable xwException', 'Spring Boot: `xEx` between blank lines.', EXTENDED),
  defineConverter('correlationId', 'Spring Boot: trace and span id from the context, or other `{key(width),…}`.', {
    compile([option], tools) {
      tools.context.readsContext();
      const correlationId = compileCorrelationId(option);
      return (event) => correlationId(event.contextData);
    },
  }),
  defineConverter('esb', 'Spring Boot: `{pattern}` in square brackets and a space, unless it is empty.', {
    reads: Reads.nothing,
    compile(options, tools) {
      expectOptions(options, '{pattern}', 1, Infinity);
      return styled(tools.compile(options[0]!), () => '[', '] ');
    },
  }),
].map((converter) => ({ ...converter, javaArtifact: 'org.springframework.boot:spring-boot' }));
