import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { getLogger, LogManager } from 'decaflog';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';

const SERIAL = '1709737445125';
/** A process of an earlier boot. */
const WRITER = 'beddf9da59544026531836-28158-28158-148341-2tzscx5a';
const FORMS = {
  named: { lockDirectory: '.app.log.decaflog', fileName: true, strategy: '<DefaultRolloverStrategy max="3"/>' },
  direct: { lockDirectory: '.app-_i.log.gz.decaflog', fileName: false, strategy: '' },
};

const folders = fs
  .readFileSync(path.join(__dirname, 'fixtures/first-release-folders.txt'), 'utf8')
  .split('\n')
  .filter((line) => /^\w/.test(line))
  .map((line) => line.split(': ') as [keyof typeof FORMS, string]);

function restore(logs: string, lockDirectory: string, entries: string): void {
  fs.mkdirSync(path.join(logs, lockDirectory), { recursive: true });
  // A hold contains the inode of a file, so the file has to be created first.
  for (const entry of entries.replace(/\bN\b/g, SERIAL).split(' ').reverse()) {
    const [name = '', text] = entry.split('=');
    const entryName = name
      .replace(/<(.*)>/, (_, file: string) => String(fs.statSync(path.join(logs, file), { bigint: true }).ino))
      .replace(/^(hold|lock).*/, `$&.${WRITER}`);
    const file = name.startsWith('app') ? path.join(logs, name) : path.join(logs, lockDirectory, `v1.${entryName}`);
    const bytes = /\.gz$|^packed/.test(name) ? zlib.gzipSync(`${text}\n`) : Buffer.from(`${text}\n`);
    const length = text === undefined ? 0 : Number(/^part(\d+)/.exec(text)?.[1] ?? Infinity);
    fs.writeFileSync(file, bytes.subarray(0, length));
    fs.utimesSync(file, Date.now() / 1000 - 60, Date.now() / 1000 - 60);
  }
}

test.each(folders)('what the first release left is finished whole: %s: %s', async (form, entries) => {
  const { lockDirectory, fileName, strategy } = FORMS[form];
  const logs = `${scratch()}/logs`;
  restore(logs, lockDirectory, entries);
  const { status } = configure(
    withAppenders(`<RollingFile name="f" filePattern="${logs}/app-%i.log.gz" ${fileName ? `fileName="${logs}/app.log"` : ''}>
      <SizeBasedTriggeringPolicy size="1"/>${strategy}</RollingFile>`),
  );
  getLogger('a').info('next');
  await LogManager.shutdown();

  const logged = entries.endsWith('=5') ? ['1', '2', '3', '4', '5'] : ['1', '2', '3', '4'];
  const archived = logged
    .slice(fileName ? -3 : 0)
    .map((line) => [expect.stringMatching(/^app-\d\.log\.gz$/), `${line}\n`]);
  const current = [fileName ? 'app.log' : `app-${logged.length + 1}.log`, 'next\n'];
  expect([Object.entries(contentsOf(logs)).sort(), status]).toEqual([[...archived, current], []]);
});
