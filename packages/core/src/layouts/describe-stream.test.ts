import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { configuration } from '../shutdown/fixtures/service';

const DEVELOPMENT = fs.readFileSync(path.join(ROOT, 'configs/development.xml'), 'utf8');
const HELLO = `require('decaflog').getLogger('app').info({ first: 'a'.repeat(20), second: 'b'.repeat(20) }, 'hello');`;
const UNSET = { NO_COLOR: undefined, FORCE_COLOR: undefined, NODE_DISABLE_COLORS: undefined };

const consoleWith = (attributes: string, layout: string): string =>
  configuration(`<Console name="out" ${attributes}>${layout}</Console>`, '<AppenderRef ref="out"/>');

/** Runs a shell command on a real pseudo-terminal, and returns what reached that. */
function onTerminal(command: string, xml = DEVELOPMENT, script = HELLO): string {
  const { stdout } = spawnSync('script', ['--quiet', '--command', command, '/dev/null'], {
    cwd: scratch({ 'log4j2.xml': xml, 'main.js': script }),
    env: {
      ...process.env,
      ...UNSET,
      SHELL: '/bin/sh',
      TERM: 'xterm',
      PATH: `${path.dirname(process.execPath)}:${process.env.PATH}`,
    },
    encoding: 'utf8',
  });
  expect(stdout).toContain('hello');
  return stdout;
}

const isColored = (output: string): boolean => output.includes('\x1b[');

// Other systems have no `script`, or one with other options.
(process.platform === 'linux' ? describe : describe.skip)('on a terminal', () => {
  test.each([
    ['node main.js', true],
    ['node main.js </dev/null 2>/dev/null', true],
    ['node main.js | cat', false],
    ['node main.js >out; cat out', false],
    ['NO_COLOR=1 node main.js', false],
    ['NO_COLOR= node main.js', true],
    ['NODE_DISABLE_COLORS=1 node main.js', false],
    ['TERM=dumb node main.js', false],
    ['FORCE_COLOR=0 node main.js', false],
    ['FORCE_COLOR=1 node main.js | cat', true],
    ['FORCE_COLOR= node main.js | cat', false],
    ['FORCE_COLOR=1 NO_COLOR=1 TERM=dumb node main.js', true],
  ])('configs/development.xml under `%s` has colour: %s', (command, expected) => {
    expect(isColored(onTerminal(command))).toBe(expected);
  });

  test.each([
    ['node main.js >/dev/null', true],
    ['node main.js 2>out; cat out', false],
  ])('SYSTEM_ERR under `%s` has colour: %s', (command, expected) => {
    expect(isColored(onTerminal(command, consoleWith('target="SYSTEM_ERR"', '<PrettyLayout/>')))).toBe(expected);
  });

  test.each([
    ['<PrettyLayout color="never"/>', 'FORCE_COLOR=1 node main.js', false],
    ['<PrettyLayout color="always"/>', 'NO_COLOR=1 node main.js | cat', true],
    ['<PatternLayout pattern="%highlight{%m}%n"/>', 'NO_COLOR=1 node main.js | cat', true],
  ])('%s takes no notice of `%s`', (layout, command, expected) => {
    expect(isColored(onTerminal(command, consoleWith('', layout)))).toBe(expected);
  });

  test('a File appender gets no colour, even if that is forced', () => {
    const xml = configuration('<File name="f" fileName="out"><PrettyLayout/></File>', '<AppenderRef ref="f"/>');
    expect(isColored(onTerminal('FORCE_COLOR=1 node main.js; cat out', xml))).toBe(false);
  });

  test("a worker's lines have colour too", () => {
    const script = `new (require('node:worker_threads').Worker)(${JSON.stringify(HELLO)}, { eval: true });`;
    expect(isColored(onTerminal('node main.js', DEVELOPMENT, script))).toBe(true);
  });

  test.each([
    ['stty cols 97; NO_COLOR=1 node main.js', 1],
    ['stty cols 96; NO_COLOR=1 node main.js', 2],
    ['stty cols 40; node main.js | cat', 1],
  ])('under `%s`, the fields take %d lines', (command, count) => {
    const lines = onTerminal(command, consoleWith('', '<PrettyLayout/>')).split('\r\n');
    expect(lines.filter((line) => /first=|second=/.test(line))).toHaveLength(count);
  });
});
