import { closePeers, configuration, HOST, identity, LINES, streamPeer, trusting } from '@decaflog/core/testing';
import { runNode, until } from '@decaflog/test-support/child';
import { install } from '@decaflog/test-support/install';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import manifest from '../../../package.json';
import { esbuild, rollup, webpack, type Bundler } from './fixtures/bundlers';

afterEach(closePeers);

// The source transform and its parser are build tools, which no application bundles.
const SUBPATHS = Object.keys(manifest.typesVersions['*']).filter((name) => !name.startsWith('locations'));
const PEERS = Object.keys(manifest.peerDependencies).filter((name) => name !== '@babel/parser');

const removeModules = (folder: string): void => fs.rmSync(path.join(folder, 'node_modules'), { recursive: true });

const run = (folder: string, output: string, files: string) =>
  runNode(folder, [output], { env: { LOG4J_CONFIGURATION_FILE: files, NODE_PATH: '' } });

/** These appenders load their client libraries. They receive no events, so they never connect. */
const WITH_CLIENTS = configuration(
  `<Kafka name="kafka" topic="t">${LINES}<Property name="bootstrap.servers">${HOST}:1</Property></Kafka>
  <OpenTelemetry name="otel"/>
  <SMTP name="mail" smtpHost="${HOST}" smtpPort="1" from="a@x.invalid" to="b@x.invalid"/>`,
  { refs: [] },
);

/** Uses features that are loaded on demand: YAML, merging, zones, charsets, gzip, scripts, regexes, key stores, TLS. */
const filesFor = (port: number) => ({
  'main.mjs': `
    ${SUBPATHS.map((name) => `import 'decaflog/${name}';`).join('\n')}
    import all, { getLogger, ThreadContext } from 'decaflog';
    import testing from 'decaflog/testing';
    import required from './required.cjs';
    for (let index = 0; index < 20; index++) ThreadContext.run({ index }, () => getLogger('app').info('€ {}', index));
    console.log([all.getLogger === getLogger, (required ?? all).getLogger === getLogger, typeof testing.captureLogs].join());`,
  'required.cjs': `module.exports = require('decaflog');`,
  'log4j2.xml': `<Configuration><Appenders>
    <RollingFile name="file" fileName="logs/app.log" filePattern="logs/app-%i.log.gz">
      <PatternLayout pattern="%d{yyyy}{Europe/Paris} %c %m %X{index}\\n" charset="windows-1252"/>
      <SizeBasedTriggeringPolicy size="100"/>
    </RollingFile>
    <Socket name="net" host="${HOST}" port="${port}" protocol="SSL">
      ${trusting()}
      <JsonTemplateLayout eventTemplate='{"m":{"$resolver":"message"}}'/>
      <Filters>
        <RegexFilter regex="\\p{Sc} 1?7"/>
        <ScriptFilter><Script language="groovy">logEvent.message.formattedMessage.length() == 4</Script></ScriptFilter>
      </Filters>
    </Socket>
  </Appenders></Configuration>`,
  'loggers.yaml': 'Configuration: { Loggers: { Root: { level: info, AppenderRef: [{ ref: file }, { ref: net }] } } }',
  'clients.xml': WITH_CLIENTS,
});

function linesOfAllFiles(folder: string): string {
  const read = (name: string) => fs.readFileSync(path.join(folder, 'logs', name));
  const archives = fs.readdirSync(path.join(folder, 'logs')).filter((name) => name.endsWith('.gz'));
  expect(archives.length).toBeGreaterThan(1);
  const bytes = Buffer.concat([...archives.sort().map((name) => gunzipSync(read(name))), read('app.log')]);
  return bytes.toString('latin1').replace(/^\d{4} /gm, '');
}

test.each<[string, string, Bundler]>([
  ['esbuild', 'out.cjs', esbuild('node')],
  ['esbuild', 'out.mjs', esbuild('node')],
  ['webpack', 'out.cjs', webpack('node', { minimize: true })],
  ['webpack', 'out.mjs', webpack('node')],
  ['Rollup with node-resolve alone', 'out.cjs', rollup('node-resolve')],
  ['Rollup with node-resolve alone', 'out.mjs', rollup('node-resolve')],
  ['Rollup with commonjs too', 'out.mjs', rollup('node-resolve', 'commonjs')],
])('%s makes %s without a warning, and it runs without node_modules', async (name, output, bundle) => {
  const peer = await streamPeer(identity());
  const files = filesFor(peer.port);
  const folder = scratch(name.includes('alone') ? { ...files, 'required.cjs': 'export default undefined;' } : files);
  install(folder);
  expect(await bundle(folder, output)).toEqual([]);
  removeModules(folder);

  expect(await run(folder, output, 'log4j2.xml,loggers.yaml')).toMatchObject({ code: 0, stdout: '', stderr: '' });
  const expected = Array.from({ length: 20 }, (_, index) => `app \x80 ${index} ${index}\n`).join('');
  expect(linesOfAllFiles(folder)).toBe(`${expected}console true,true,function \n`);
  await until(() => peer.text().endsWith('\n'));
  expect(peer.text()).toBe('{"m":"€ 17"}\n');

  const { stderr } = await run(folder, output, 'clients.xml');
  for (const client of PEERS) expect(stderr).toContain(`it needs the package ${client}, which is not installed`);
});

describe('optional clients that are installed', () => {
  async function bundled(output: string, bundle: Bundler): Promise<string> {
    const main = `import { getLogger } from 'decaflog'; getLogger('app');`;
    const folder = scratch({ 'main.mjs': main, 'log4j2.xml': WITH_CLIENTS });
    install(folder, PEERS);
    // Ignore Rollup's warnings about the client libraries' own code.
    const ours = (await bundle(folder, output)).filter((message) => !/^Circular|preferring built-in/.test(message));
    expect(ours).toEqual([]);
    return folder;
  }

  test.each<[string, string, Bundler]>([
    ['esbuild', 'out.cjs', esbuild('node')],
    ['webpack', 'out.cjs', webpack('node')],
    ['Rollup with commonjs and json', 'out.mjs', rollup('node-resolve', 'commonjs', 'json')],
  ])('are taken by %s into %s', async (_, output, bundle) => {
    const folder = await bundled(output, bundle);
    removeModules(folder);
    expect(await run(folder, output, 'log4j2.xml')).toMatchObject({ code: 0, stderr: '' });
  });

  test.each<[string, Bundler]>([
    ['esbuild', esbuild('node')],
    ['Rollup with node-resolve alone', rollup('node-resolve')],
  ])('are found in node_modules by an ES module from %s, which cannot hold them', async (_, bundle) => {
    const folder = await bundled('out.mjs', bundle);
    expect(await run(folder, 'out.mjs', 'log4j2.xml')).toMatchObject({ code: 0, stderr: '' });
  });
});
