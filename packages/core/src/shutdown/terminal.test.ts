import { until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { LINES, numbered, OUTPUTS } from './fixtures/service';

const withoutFooter = (xml: string): string => xml.replaceAll('footer="end%n"', '');

/** Runs a program on a real pseudo-terminal, and types Ctrl-C once it has logged and begun to run `then`. */
async function pressCtrlC(xml: string, then: string, redirections = '') {
  const folder = scratch({
    'log4j2.xml': xml,
    'main.js': `
      const log = require('decaflog').getLogger('service');
      for (let n = 0; n < ${LINES}; n++) log.info('{}', n);
      require('node:fs').writeFileSync('ready', '');
      ${then}`,
  });
  const command = `exec '${process.execPath}' main.js ${redirections}`;
  const terminal = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: '', SHELL: '/bin/sh' },
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const closed = once(terminal, 'close');
  await until(() => fs.existsSync(path.join(folder, 'ready')));
  terminal.stdin.write('\x03');
  const [status] = await closed;
  return { status, file: fs.readFileSync(path.join(folder, 'out.log'), 'utf8') };
}

/** Simulates an infinite loop. If Ctrl-C does not terminate the process, it exits with status 0. */
const BUSY = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000); process.exit(0);';
const DIED_OF_SIGINT = 128 + 2;

test.each(Object.entries(OUTPUTS))('Ctrl-C ends a busy process, and loses nothing of %s output', async (_, xml) => {
  expect(await pressCtrlC(withoutFooter(xml), BUSY)).toEqual({ status: DIED_OF_SIGINT, file: numbered() });
});

test.each(['> out.txt 2>&1', '< /dev/null > out.txt'])('one stream at the terminal is enough: %s', async (others) => {
  const result = await pressCtrlC(withoutFooter(OUTPUTS.Async), BUSY, others);
  expect(result).toEqual({ status: DIED_OF_SIGINT, file: numbered() });
});

test('a footer is still written', async () => {
  const result = await pressCtrlC(OUTPUTS.Async, 'setInterval(() => {}, 1000);');
  expect(result).toEqual({ status: DIED_OF_SIGINT, file: `${numbered()}end\n` });
});

test('shutdownHook="disable" keeps the batches', async () => {
  const xml = withoutFooter(OUTPUTS.Async).replace('<Configuration', '<Configuration shutdownHook="disable"');
  expect(await pressCtrlC(xml, BUSY)).toEqual({ status: DIED_OF_SIGINT, file: '' });
});
