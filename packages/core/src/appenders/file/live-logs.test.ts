import fs from 'node:fs';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';
import { PRELUDE, restricted, startWriter } from './fixtures/writers';

const log = getLogger('test');
const EACH_EVENT = '<SizeBasedTriggeringPolicy size="1"/>';
const NEVER = '<SizeBasedTriggeringPolicy size="1GB"/>';
const LEAVES = expect.stringMatching(/WARN .*leaves .* alone though it fits "filePattern"/);
let folder: string;
let logs: string;
beforeEach(() => fs.mkdirSync((logs = `${(folder = scratch())}/logs`)));

const plain = (name: string, attributes = '') => `<File name="f" fileName="${logs}/${name}" ${attributes}/>`;
const rolling = (name: string, pattern: string, children: string, attributes = '') =>
  `<RollingFile name="f" ${name && `fileName="${logs}/${name}"`} filePattern="${logs}/${pattern}" ${attributes}>${children}</RollingFile>`;
const window = (attributes: string, actions = '') =>
  `${EACH_EVENT}<DefaultRolloverStrategy ${attributes}>${actions}</DefaultRolloverStrategy>`;
const deleting = () =>
  rolling(
    'a.txt',
    'a-%i.gz',
    window('', `<Delete basePath="${logs}" maxDepth="2"><IfFileName glob="**.log"/></Delete>`),
  );

/** Returns the lines of each file, without their line endings. */
const files = () =>
  Object.fromEntries(Object.entries(contentsOf(logs)).map(([name, text]) => [name, text.replaceAll('\n', '')]));

describe('the route "shop" beside the route "shop-2"', () => {
  const routes = (extension: string, attributes: string, purge = '') =>
    configure(
      withAppenders(`<Routing name="f"><Routes pattern="$\${ctx:t}"><Route>
        ${rolling('${ctx:t}.log', `\${ctx:t}-%i.log${extension}`, window(attributes))}</Route></Routes>${purge}</Routing>`),
    );
  const write = (t: string, lines: string) =>
    ThreadContext.run({ t }, () => [...lines].forEach((line) => log.info(line)));

  test.each([
    ['.gz', 'max="3"', { 'shop-1.log.gz': '4', 'shop-2.log.gz': '5', 'shop-3.log.gz': '6' }],
    ['', 'max="4"', { 'shop-1.log': '4', 'shop-3.log': '5', 'shop-4.log': '6' }],
    ['', 'max="4" fileIndex="min"', { 'shop-1.log': '6', 'shop-3.log': '5', 'shop-4.log': '4' }],
    ['', 'max="2"', { 'shop-1.log': '6' }],
    ['', 'min="2" max="3"', { 'shop-3.log': '6' }],
    ['', 'min="2" max="2"', { 'shop-3.log': '6' }],
  ])('numbers its archives "%s" around it, with %s', async (extension, attributes, archives) => {
    const { status } = routes(extension, attributes);
    write('shop-2', 'x');
    write('shop', '1234567');
    await LogManager.shutdown();
    expect([files(), status]).toEqual([{ ...archives, 'shop.log': '7', 'shop-2.log': 'x' }, [LEAVES]]);
  });

  test('spares it while it is closed for being idle', async () => {
    routes('', 'max="3"', '<IdlePurgePolicy timeToLive="1" timeUnit="milliseconds"/>');
    write('shop-2', 'x');
    await until(() => !fs.existsSync(`${logs}/.shop-2.log.decaflog`));
    write('shop', '12345');
    await LogManager.shutdown();
    expect(files()).toEqual({ 'shop-1.log': '3', 'shop-3.log': '4', 'shop.log': '5', 'shop-2.log': 'x' });
  });

  test.each([
    ['it is not compressed', '.gz', []],
    ['it has archives of its own', '', ['shop-2-1.log']],
    ['its writer was killed', '', ['.shop-2.log.decaflog/v1.hold.1.gone-1-1-1-a']],
  ])('spares its file from an earlier run, since %s', async (_, extension, traces) => {
    logs = `${scratch(Object.fromEntries(['shop-2.log', ...traces].map((name) => [`logs/${name}`, 'x'])))}/logs`;
    const { status } = routes(extension, 'max="3"');
    write('shop', '1234567');
    await LogManager.shutdown();
    expect([files()['shop-2.log'], status]).toEqual(['x', [LEAVES]]);
  });

  test('still takes its own archives of an earlier run for archives', async () => {
    for (const index of [1, 2]) fs.writeFileSync(`${logs}/shop-${index}.log`, 'old');
    const { status } = routes('', 'max="2"');
    write('shop', '123');
    await LogManager.shutdown();
    expect([files(), status]).toEqual([{ 'shop-1.log': '1', 'shop-2.log': '2', 'shop.log': '3' }, []]);
  });
});

describe.each([
  ['this thread', false],
  ['another process', true],
])('the file of a File appender in %s', (_, isElsewhere) => {
  /** Rolls over with `appender` while the file `name` is open and contains an x. */
  async function rollBeside(name: string, appender: string) {
    const other = isElsewhere ? await startWriter(folder, withAppenders(plain(name))) : undefined;
    const here = other ? '' : plain(name).replace('"f"', '"g"');
    const { status } = configure(withAppenders(appender + here));
    fs.appendFileSync(`${logs}/${name}`, 'x');
    for (const line of '12345') log.info(line);
    await LogManager.shutdown();
    await other?.end();
    return [files(), status];
  }

  test('is not renumbered', async () => {
    const kept = { 'a-1.log': 'x', 'a-2.log': '3', 'a-3.log': '4', 'a.log': '5' };
    expect(await rollBeside('a-1.log', rolling('a.log', 'a-%i.log', window('max="3"')))).toEqual([kept, [LEAVES]]);
  });

  test('is not overwritten by an archive', async () => {
    const kept = { 'a.old': 'x', 'a.old.1': '4', 'a.log': '5' };
    expect(await rollBeside('a.old', rolling('a.log', 'a.old', EACH_EVENT))).toEqual([kept, [LEAVES]]);
  });

  test('is neither joined, compressed nor pruned by DirectWriteRolloverStrategy', async () => {
    const appender = rolling('', 'a-%i.log.gz', `${EACH_EVENT}<DirectWriteRolloverStrategy maxFiles="2"/>`);
    const kept = { 'a-1.log': 'x', 'a-5.log.gz': '4', 'a-6.log': '5' };
    expect(await rollBeside('a-1.log', appender)).toEqual([kept, [LEAVES]]);
  });

  test('is not deleted, nor is a link to it', async () => {
    fs.mkdirSync(`${logs}/real`);
    fs.writeFileSync(`${logs}/closed.log`, '');
    fs.symlinkSync('real/other.log', `${logs}/link.log`);
    fs.writeFileSync(`${logs}/real/other.log`, '');
    const [kept, status] = await rollBeside('./link.log', deleting());
    expect([Object.keys(kept!).filter((name) => name.endsWith('.log')), status]).toEqual([
      ['link.log', 'real/other.log'],
      [],
    ]);
  });
});

test('Delete spares the file of a worker thread, and takes one that is only being read', async () => {
  fs.writeFileSync(`${logs}/read.log`, '');
  fs.writeFileSync(`${folder}/log4j2.xml`, withAppenders(deleting()));
  fs.writeFileSync(
    `${folder}/main.js`,
    `${PRELUDE}
    if (isMainThread) {
      fs.openSync('logs/read.log', 'r');
      new Worker(__filename).on('message', () => (log.info('1'), log.info('2'), process.exit()));
    } else {
      Configurator.initialize({ xml: ${JSON.stringify(withAppenders(plain('thread.log')))} });
      log.info('x');
      parentPort.on('message', () => {}).postMessage(0);
    }`,
  );
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stderr: '' });
  expect([files()['thread.log'], files()['read.log']]).toEqual(['x', undefined]);
});

test('a process that cannot see the others, as in another container, spares their files by their lock entries', async () => {
  fs.writeFileSync(`${logs}/closed.log`, '');
  const appenders = [
    plain('plain.log'),
    rolling('rolling.log', 'r-%i', NEVER),
    rolling('', '%d{G}{UTC}{en}/%i.log', NEVER),
  ];
  const other = await startWriter(
    folder,
    withAppenders(appenders.map((xml, index) => xml.replace('"f"', `"f${index}"`)).join(''), ['f0', 'f1', 'f2']),
  );
  await other.log('x');
  await until(() => fs.existsSync(`${logs}/.decaflog`));
  const blind = await startWriter(folder, withAppenders(deleting()), restricted(folder));
  await blind.log('1', '2');
  expect([await blind.end(), await other.end()]).toEqual([[], []]);
  expect(files()).toEqual({
    'plain.log': 'x',
    'rolling.log': 'x',
    'AD/': '',
    'AD/1.log': 'x',
    'a-1.gz': '1',
    'a.txt': '2',
  });
});

test('maxFiles spares the file that an idle peer still has, until it has moved on', async () => {
  const xml = withAppenders(rolling('', 'a-%i.log', `${EACH_EVENT}<DirectWriteRolloverStrategy maxFiles="2"/>`));
  const peer = await startWriter(folder, xml);
  await peer.log('x');
  const { status } = configure(xml);
  for (const line of '123') log.info(line);
  await LogManager.flush();
  expect(files()['a-1.log']).toBe('x');
  await peer.end();
  log.info('4');
  await LogManager.shutdown();
  expect([files(), status]).toEqual([{ 'a-4.log': '3', 'a-5.log': '4' }, []]);
});

test('DirectWriteRolloverStrategy leaves its file uncompressed if a File appender has joined it', async () => {
  const joins = plain('a-1.log', 'createOnDemand="true"').replace('"f"', '"g"');
  configure(withAppenders(rolling('', 'a-%i.log.gz', EACH_EVENT) + joins, ['f', 'g']));
  for (const line of '123') log.info(line);
  await LogManager.shutdown();
  expect(files()).toEqual({ 'a-1.log': '1123', 'a-2.log.gz': '2', 'a-3.log': '3' });
});

test('a rolled file is not compressed while a File appender in another process has it open', async () => {
  const { status } = configure(withAppenders(rolling('a.log', 'a-%i.gz', EACH_EVENT)));
  const other = await startWriter(folder, withAppenders(plain('a.log')));
  await other.log('x');
  other.child.kill('SIGSTOP');
  log.info('1');
  log.info('2');
  await LogManager.flush();
  const meanwhile = Object.keys(files()).filter((name) => name.endsWith('.gz'));
  other.child.kill('SIGCONT');
  await until(() => fs.existsSync(`${logs}/a-1.gz`));
  await other.end();
  expect([meanwhile, files()['a-1.gz'], status]).toEqual([[], 'x1', []]);
});

test('nothing lies beside a plain file in a folder where nothing rolls', () => {
  configure(withAppenders(plain('a.log')));
  log.info('1');
  expect(fs.readdirSync(logs)).toEqual(['a.log']);
});

test('many archives cause no more searches for writers than a few', async () => {
  for (let index = 1; index <= 200; index++) {
    fs.writeFileSync(`${logs}/a-${index}.log`, 'old');
    fs.utimesSync(`${logs}/a-${index}.log`, 1, 1);
  }
  jest.spyOn(process, 'uptime').mockReturnValue(process.uptime() + 1000);
  const listings = jest.spyOn(fs, 'readdirSync');
  configure(withAppenders(rolling('a.log', 'a-%i.log', window('max="200"'))));
  for (let count = 0; count < 10; count++) log.info('x');
  await LogManager.shutdown();
  expect(listings.mock.calls.filter(([listed]) => listed === '/proc')).toHaveLength(1);
});

describe.each([
  ['File', () => plain('a.log', 'append="false"')],
  ['RollingFile', () => rolling('a.log', 'a-%i.log', NEVER, 'append="false"')],
])('append="false" on a %s', (_, appender) => {
  // Without /proc, a process has another machine's id, as one in a container has.
  test.each([
    ['on this machine', () => [], []],
    ['in another container', restricted, [expect.stringMatching(/does not empty .* of another container or host/)]],
  ])(
    'spares a file that a writer %s has open, and empties it once that one has ended',
    async (_, argumentsOf, messages) => {
      fs.writeFileSync(`${logs}/a.log`, 'last run');
      const first = await startWriter(folder, withAppenders(appender()), argumentsOf(folder));
      await first.log('1');
      const { status } = configure(withAppenders(appender()));
      log.info('2');
      await LogManager.shutdown();
      await first.end();
      expect([files(), status]).toEqual([{ 'a.log': '12' }, messages]);
      configure(withAppenders(appender()));
      await LogManager.shutdown();
      expect(files()).toEqual({ 'a.log': '' });
    },
  );
});
