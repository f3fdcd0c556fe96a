import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { buildSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { closePeers, configuration, HOST, LINES, silentPeer } from '../fixtures/peers';

afterEach(closePeers);

test('without kafkajs and nodemailer an application can be bundled, and the error says what to install', async () => {
  const { port } = await silentPeer();
  const appenders = `
    <Kafka name="kafka" topic="t">${LINES}<Property name="bootstrap.servers">${HOST}:${port}</Property></Kafka>
    <SMTP name="mail" to="a@x.invalid" smtpHost="${HOST}" smtpPort="${port}"/>
    <Console name="out">${LINES}</Console>`;
  const folder = scratch({
    'log4j2.xml': configuration(appenders, { refs: ['kafka', 'mail', 'out'] }),
    'app.js': `require('./library/index.cjs').getLogger('app').error('still here')`,
  });
  // A copy, since from its own place the library would find the clients that the tests use.
  fs.cpSync(path.join(ROOT, 'dist'), path.join(folder, 'library'), { recursive: true });
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = path.join(folder, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), link, 'junction');
  }

  const options = { absWorkingDir: folder, bundle: true, platform: 'node', logLevel: 'silent' } as const;
  expect(buildSync({ ...options, entryPoints: ['app.js'], outfile: 'bundle.js' }).warnings).toEqual([]);

  for (const main of ['app.js', 'bundle.js']) {
    const { stdout, stderr } = await runNode(folder, [main], { env: { NODE_PATH: '' } });
    expect(stdout).toBe('still here\n');
    expect(stderr).toMatch(/"kafka".*kafkajs, which is not installed: run "npm install kafkajs"/);
    expect(stderr).toMatch(/"mail".*run "npm install nodemailer"/);
  }
});
