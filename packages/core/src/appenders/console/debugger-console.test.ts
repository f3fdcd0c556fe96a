import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { configuration } from '../../shutdown/fixtures/service';

/** Listens for console calls as a debugger does, and saves them in seen.json. */
const DEBUGGER = `
  const session = new (require('node:inspector').Session)();
  const seen = [];
  session.connect();
  session.on('Runtime.consoleAPICalled', ({ params }) => seen.push([params.type, ...params.args.map((arg) => arg.value)]));
  session.post('Runtime.enable');
  process.on('exit', () => require('node:fs').writeFileSync('seen.json', JSON.stringify(seen)));
  const log = require('decaflog').getLogger('app');`;

const consoleWith = (attributes: string): string =>
  configuration(`<Console name="out" ${attributes}/>`, '<AppenderRef ref="out"/>');

async function debug(xml: string, script: string, flags: string[] = []) {
  const folder = scratch({ 'log4j2.xml': xml, 'main.js': DEBUGGER + script });
  const { stdout, stderr } = await runNode(folder, [...flags, 'main.js'], { env: { FORCE_COLOR: undefined } });
  return { stdout, stderr, seen: JSON.parse(fs.readFileSync(path.join(folder, 'seen.json'), 'utf8')) as unknown };
}

test.each(['', 'immediateFlush="false"'])('the debugger and stdout get each line once %s', async (more) => {
  const script = `log.info('100%s'); log.warn('b'); log.fatal('c');`;
  expect(await debug(consoleWith(`debugConsole="true" ${more}`), script)).toEqual({
    stdout: '100%s\nb\nc\n',
    stderr: '',
    seen: [
      ['log', '100%s'],
      ['warning', 'b'],
      ['error', 'c'],
    ],
  });
});

test('without the attribute, the debugger gets nothing', async () => {
  expect(await debug(consoleWith(''), `log.info('a');`)).toEqual({ stdout: 'a\n', stderr: '', seen: [] });
});

test('under decaflog/register, a call of the console is shown once', async () => {
  const script = `console.log('a'); log.info('b');`;
  expect(await debug(consoleWith('debugConsole="true"'), script, ['--require', 'decaflog/register'])).toEqual({
    stdout: 'a\nb\n',
    stderr: '',
    seen: [
      ['log', 'a'],
      ['log', 'b'],
    ],
  });
});

test('configs/development.xml shows its lines in the debugger', async () => {
  const xml = fs.readFileSync(path.join(ROOT, 'configs/development.xml'), 'utf8');
  const { stdout, seen } = await debug(xml, `log.debug({ id: 7 }, 'a');`);
  expect(stdout).toContain('a  id=7');
  expect(seen).toEqual([['log', stdout.trimEnd()]]);
});
