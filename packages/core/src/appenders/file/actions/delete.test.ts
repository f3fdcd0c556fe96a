import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, StatusLogger, type StatusData } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';

const LOGS = '<IfFileName glob="**.log"/>';
const deleting = (conditions: string, attributes = '') =>
  `<Delete basePath="@/old" ${attributes}>${conditions}</Delete>`;
const namesIn = (...folder: string[]) => fs.readdirSync(path.join(...folder)).sort();

/** Rolls a file in `folder` over, with `action`, in which `@` stands for the folder. Gives the status messages. */
async function rollOver(folder: string, action: string, otherAppenders = ''): Promise<string[]> {
  const xml = `<Configuration>
    <Appenders>
      <RollingFile name="r" fileName="@/live/app.log" filePattern="@/live/app-%i.log">
        <SizeBasedTriggeringPolicy size="1"/>
        <DefaultRolloverStrategy>${action}</DefaultRolloverStrategy>
      </RollingFile>${otherAppenders}
    </Appenders>
    <Loggers><Root level="info"><AppenderRef ref="r"/></Root></Loggers>
  </Configuration>`;
  const { status } = configure(xml.replaceAll('@', folder));
  getLogger('a').info('first');
  getLogger('a').info('second');
  await LogManager.shutdown();
  expect(namesIn(folder, 'live')).toEqual(['app-1.log', 'app.log']);
  return status;
}

test.each([
  ['a bad age', `${LOGS}<IfLastModified age="7 days"/>`],
  ['a misspelt element', `${LOGS}<IfLastModifed age="7d"/>`],
  ['a bad nested condition', '<IfFileName glob="*.log"><IfAccumulatedFileCount exceeds="0"/></IfFileName>'],
  ['a bad glob beside a regex', '<IfFileName glob="[" regex=".*"/>'],
  ['a bad choice under IfNot', '<IfNot><IfAny><IfFileName glob="{a*"/><IfFileName glob="b*"/></IfAny></IfNot>'],
  ['a bad script', `${LOGS}<ScriptCondition/>`],
])('with %s, nothing is deleted', async (_, conditions) => {
  const folder = scratch({ 'old/a.log': 'a' });
  const status = await rollOver(folder, deleting(conditions));
  expect(namesIn(folder, 'old')).toEqual(['a.log']);
  expect(status).toContainEqual(expect.stringMatching(/^ERROR .*:5:\d+: .*Delete.*could select too many files/));
});

test('attributes may be written as elements', async () => {
  const folder = scratch({ 'old/a.log': 'a', 'old/b.txt': 'b' });
  const action = '<Delete><basePath>@/old</basePath><IfFileName><Glob>*.log</Glob></IfFileName></Delete>';
  expect(await rollOver(folder, action)).toEqual([]);
  expect(namesIn(folder, 'old')).toEqual(['b.txt']);
});

test('at the depth limit an empty folder is deleted, and a full one does not stop the rest', async () => {
  const folder = scratch({ 'old/a': 'a', 'old/full/b': 'b' });
  fs.mkdirSync(path.join(folder, 'old/empty'));
  fs.utimesSync(path.join(folder, 'old/a'), 0, 0);
  expect(await rollOver(folder, deleting('<IfFileName glob="*"/>'))).toEqual([]);
  expect([namesIn(folder, 'old'), namesIn(folder, 'old/full')]).toEqual([['full'], ['b']]);
});

test('a file that an appender has open is spared', async () => {
  const folder = scratch({ 'old/a.log': 'a' });
  await rollOver(folder, deleting(LOGS), '<File name="quiet" fileName="@/old/quiet.log"/>');
  expect(namesIn(folder, 'old')).toEqual(['quiet.log']);
});

test.each([
  [false, ['a.log', 'b.txt']],
  [true, ['b.txt']],
])('followLinks="%s"', async (followLinks, left) => {
  const folder = scratch({ 'old/keep': '', 'elsewhere/a.log': 'a', 'elsewhere/b.txt': 'b' });
  const links = { folder: '../elsewhere', loop: '.', 'link.log': '../elsewhere/b.txt', 'broken.log': 'nowhere' };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, 'old', name));
  expect(await rollOver(folder, deleting(LOGS, `maxDepth="1000" followLinks="${followLinks}"`))).toEqual([]);
  expect([namesIn(folder, 'old'), namesIn(folder, 'elsewhere')]).toEqual([['folder', 'keep', 'loop'], left]);
});

test('testMode names the files and leaves them', async () => {
  const folder = scratch({ 'old/a.log': 'a' });
  const messages: string[] = [];
  const listener = { level: 'INFO', log: ({ message }: StatusData) => void messages.push(message) };
  StatusLogger.getLogger().registerListener(listener);
  await rollOver(folder, deleting(LOGS, 'testMode="true"'));
  StatusLogger.getLogger().removeListener(listener);
  expect(messages).toContainEqual(expect.stringContaining(`would remove ${folder}/old/a.log`));
  expect(namesIn(folder, 'old')).toEqual(['a.log']);
});

test('a script can choose only among the files it was given', async () => {
  const folder = scratch({ 'old/a.log': 'a', other: 'b' });
  const script = '<Script language="javascript">[pathList[0], { path: "@/other" }]</Script>';
  const status = await rollOver(folder, deleting(`<ScriptCondition>${script}</ScriptCondition>`));
  expect(status).toEqual([expect.stringContaining('must return a list of entries of pathList')]);
  expect(namesIn(folder, 'old')).toEqual(['a.log']);
  expect(namesIn(folder)).toContain('other');
});

describe('PosixViewAttribute', () => {
  const modeOf = (...file: string[]) => fs.statSync(path.join(...file)).mode & 0o777;

  test('changes the chosen files, and none through a link', async () => {
    const folder = scratch({ 'old/a.log': 'a', 'old/b.txt': 'b', outside: 'c' });
    fs.symlinkSync('../outside', path.join(folder, 'old/link.log'));
    const before = modeOf(folder, 'outside');
    const attributes = `basePath="@/old" filePermissions="r--r-----" fileOwner="${process.getuid!()}"`;
    expect(await rollOver(folder, `<PosixViewAttribute ${attributes}>${LOGS}</PosixViewAttribute>`)).toEqual([]);
    expect(['old/a.log', 'old/b.txt', 'outside'].map((file) => modeOf(folder, file))).toEqual([0o440, before, before]);
  });

  test('reports a failure once, however many files it has', async () => {
    const folder = scratch({ 'old/a.log': 'a', 'old/b.log': 'b', 'old/c.log': 'c' });
    const status = await rollOver(folder, '<PosixViewAttribute basePath="@/old" fileGroup="no-such-group"/>');
    expect(status).toEqual([expect.stringMatching(/no-such-group.*and on 2 more/)]);
  });
});
