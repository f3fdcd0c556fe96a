import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';
import { restricted, startWriter } from './fixtures/writers';

const rolling = (pattern: string, size: string) =>
  withAppenders(`<RollingFile name="f" fileName="logs/a.log" filePattern="${pattern}" filePermissions="rw-r-----">
    <SizeBasedTriggeringPolicy size="${size}"/>
    <DefaultRolloverStrategy fileIndex="nomax"><Delete basePath="logs"><IfFileName glob="*.txt"/></Delete></DefaultRolloverStrategy>
  </RollingFile>`);

test('under --permission, two writers roll, compress and delete with a grant for their folder', async () => {
  const folder = scratch({ 'logs/old.txt': '' });
  const xml = rolling('logs/a-%i.log.gz', '200KB');
  const writers = await Promise.all([1, 2].map(() => startWriter(folder, xml, restricted(folder))));
  const lines = writers.map((_, writer) =>
    Array.from({ length: 500 }, (_, line) => `${writer} ${line} `.padEnd(999, 'x')),
  );
  await Promise.all(writers.map((writer, index) => writer.log(...lines[index]!)));
  expect(await Promise.all(writers.map((writer) => writer.end()))).toEqual([[], []]);
  const contents = contentsOf(`${folder}/logs`);
  expect(Object.keys(contents).filter((name) => !/^a-\d\.log\.gz$/.test(name))).toEqual(['a.log']);
  expect(Object.values(contents).join('').split('\n').slice(0, -1).sort()).toEqual(lines.flat().sort());
});

test('a writer that was killed there blocks nothing', async () => {
  const folder = scratch();
  const xml = rolling('logs/a-%i.log.gz', '1');
  const killed = await startWriter(folder, xml, restricted(folder));
  await killed.log('1');
  await new Promise((resolve) => killed.child.on('close', resolve).kill('SIGKILL'));
  const next = await startWriter(folder, xml, restricted(folder));
  await next.log('2');
  expect([await next.end(), contentsOf(`${folder}/logs`)]).toEqual([[], { 'a-1.log.gz': '1\n', 'a.log': '2\n' }]);
});

test('a folder that has no grant is named, and the rolled file waits', async () => {
  const folder = scratch();
  const writer = await startWriter(folder, rolling('elsewhere/a-%i.log.gz', '1'), restricted(folder));
  await writer.log('1', '2');
  expect(await writer.end()).toEqual([expect.stringContaining(`${folder}/elsewhere needs a grant`)]);
  expect(Object.values(contentsOf(`${folder}/logs`))).toContain('1\n');
});
