// Logs, rolls and deletes with the installed package, and checks the files. Run it with 1 and then with 2 as its
// argument, for a first start and a restart. It starts no process, which an emulator could not follow.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { EOL } = require('node:os');
const path = require('node:path');
const zlib = require('node:zlib');

const RUN = Number(process.argv[2]);
const LINES = 4000;
const LOGS = path.resolve('my logs');

process.env.DECAFLOG_OPTS = `-Dlog.dir="${LOGS}"`;
const { getLogger, LogManager, SystemProperties, ThreadContext } = require('decaflog');
SystemProperties.set('glob.separator', path.sep === '/' ? '/' : '\\\\');

const line = (number) => `${number} é ${'x'.repeat(100)}`;
const range = (from, to) => Array.from({ length: to - from }, (_, offset) => line(from + offset));
const namesIn = (folder) =>
  fs.readdirSync(path.join(LOGS, folder)).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

function linesOf(...names) {
  return names.flatMap((name) => {
    const bytes = fs.readFileSync(path.join(LOGS, name));
    return (name.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString().split(EOL).slice(0, -1);
  });
}

const archived = (folder) => linesOf(...namesIn(folder).map((name) => path.join(folder, name)));

function putOldFile(name, days) {
  const file = path.join(LOGS, 'old', name);
  const time = new Date(Date.now() - days * 86_400_000);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, '');
  fs.utimesSync(file, time, time);
}

async function write() {
  putOldFile('expired.log', 31);
  putOldFile('recent.log', 29);
  ThreadContext.run({ run: RUN }, () => getLogger('shop').info('Card {}', '4111111111111111'));
  for (const text of range((RUN - 1) * LINES, RUN * LINES)) getLogger('lines').info(text);
  await LogManager.shutdown();
}

function check() {
  const all = range(0, RUN * LINES);
  const runs = [1, 2].slice(0, RUN);
  assert.deepEqual(
    linesOf('text.log'),
    runs.map((run) => `INFO shop smoke.cjs Card **** {run=${run}}`),
  );
  assert.deepEqual(
    linesOf('json.log').map((record) => JSON.parse(record).run),
    runs,
  );

  assert.ok(namesIn('gzip').length >= 4 * RUN && namesIn('gzip').every((name) => name.endsWith('.gz')));
  assert.deepEqual([...archived('gzip'), ...linesOf('gzip.log')], all);
  assert.deepEqual(archived('direct'), all);
  assert.deepEqual(namesIn('window'), ['1.log', '2.log', '3.log']);
  const newest = [...archived('window'), ...linesOf('window.log')];
  assert.deepEqual(newest, all.slice(-newest.length));
  assert.deepEqual(linesOf('restart.log'), all.slice(-LINES));
  if (RUN === 2) assert.deepEqual(archived('restart'), all.slice(0, LINES));

  assert.deepEqual(namesIn('pruned').map(path.extname), ['.zip', '.zip']);
  assert.deepEqual(namesIn('old'), ['recent.log']);
  assert.deepEqual(
    fs.readdirSync(LOGS, { recursive: true }).filter((name) => name.includes('.decaflog')),
    [],
  );
}

write()
  .then(check)
  .then(() => console.log(`Run ${RUN} passed on ${process.platform} ${process.arch}`));
