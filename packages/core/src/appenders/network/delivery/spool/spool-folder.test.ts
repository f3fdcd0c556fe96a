import { startNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { LogManager } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { closePeers, configuration, downPeer, numbers } from '../../fixtures/peers';
import {
  leaveInSpool,
  logAll,
  newSpool,
  pathsIn,
  program,
  runOnce,
  runProgram,
  segmentsIn,
  socket,
} from './fixtures/spools';

afterEach(closePeers);

const NOBODY = 65_534;
const asRoot = process.geteuid?.() === 0 ? test : test.skip;

/** A spool with the events 0 to 9 in one segment, and a function that starts its appender with the peer up. */
async function filledSpool() {
  const [peer, spool] = [await downPeer(), newSpool()];
  const appender = socket(peer.at, spool);
  await leaveInSpool(appender, numbers(10));
  await peer.up();
  const restart = async (): Promise<{ lines: string[]; status: string[] }> => {
    const status = await runOnce(appender, ['new']);
    await until(() => peer.lines().includes('new'));
    return { lines: peer.lines().slice(0, -1), status };
  };
  const [folder, segment] = pathsIn(spool) as [string, string];
  return { spool, folder, segment, restart };
}

describe('damage', () => {
  // The checkpoint takes 8 bytes, and each of these records 22.
  test.each<[string, (bytes: Buffer) => Buffer, string, RegExp[]]>([
    ['a torn tail', (bytes) => bytes.subarray(0, -5), '012345678', [/skips 17 bytes that are incomplete/]],
    ['a changed body', (bytes) => bytes.fill('x', 8 + 3 * 22 + 20, 8 + 3 * 22 + 21), '012456789', [/skips 22 bytes/]],
    [
      'a run of zeros',
      (bytes) => bytes.fill(0, 8 + 22 + 13, 8 + 3 * 22),
      '03456789',
      [/skips 44 bytes that are damaged/],
    ],
    ['a damaged checkpoint', (bytes) => bytes.fill(100, 4, 5), '0123456789', []],
    ['an empty file', () => Buffer.alloc(0), '', []],
  ])('%s loses only what is damaged', async (_, damage, expected, messages) => {
    const { spool, segment, restart } = await filledSpool();
    fs.writeFileSync(segment, damage(fs.readFileSync(segment)));
    expect(await restart()).toEqual({
      lines: [...expected],
      status: messages.map((message) => expect.stringMatching(message)),
    });
    expect(pathsIn(spool)).toEqual([]);
  });

  test('a spool that is deleted during an outage is reported, and is created again', async () => {
    const [peer, spool] = [await downPeer(), newSpool()];
    const { status } = configure(configuration(socket(peer.at, spool), { timeout: 1 }));
    logAll(['deleted']);
    await LogManager.flush();
    fs.rmSync(spool, { recursive: true });
    logAll(['kept']);
    await LogManager.shutdown();
    expect(status.join()).toContain('it was deleted');
    expect(fs.readFileSync(segmentsIn(spool)[0]!, 'latin1')).toMatch(/kept\n$/);
  });
});

test.each([
  ['a later version', /^v1\./, 'v2.', 'a later release'],
  ['another destination', /^v1\.\w+/, 'v1.0123456789abcdef', 'another destination'],
])('a file of %s is left untouched', async (_, part, replacement, message) => {
  const { spool, folder, segment, restart } = await filledSpool();
  const [renamed, bytes] = [
    path.join(folder, path.basename(segment).replace(part, replacement)),
    fs.readFileSync(segment),
  ];
  fs.renameSync(segment, renamed);
  expect(await restart()).toEqual({ lines: [], status: [expect.stringContaining(message)] });
  expect([segmentsIn(spool), fs.readFileSync(renamed)]).toEqual([[renamed], bytes]);
});

describe('permissions', () => {
  test('only the owner can use the folders and files, whatever the umask', async () => {
    const [peer, spool] = [await downPeer(), newSpool()];
    const body = 'process.umask(0); logAll(1); setImmediate(() => process.kill(process.pid, "SIGKILL"))';
    await runProgram(configuration(socket(peer.at, spool)), body);
    const modes = [spool, ...pathsIn(spool)].map((file) => (fs.statSync(file).mode & 0o777).toString(8));
    expect(modes).toEqual(['700', '700', '600', '600']);
  });

  type Change = (spool: { spool: string; folder: string; segment: string }) => void;
  const replaceWithLink = (file: string, target: string): void => {
    fs.renameSync(file, target);
    fs.symlinkSync(target, file);
  };
  async function expectRefusal(_: string, change: Change, message: string): Promise<void> {
    const filled = await filledSpool();
    change(filled);
    const bytes = fs.readFileSync(filled.segment);
    expect(await filled.restart()).toEqual({ lines: [], status: [expect.stringContaining(message)] });
    expect([fs.readdirSync(filled.folder).length, fs.readFileSync(filled.segment)]).toEqual([1, bytes]);
  }

  test.each<[string, Change, string]>([
    ['a directory that all can write to', ({ spool }) => fs.chmodSync(spool, 0o777), 'memory only: every user'],
    ['a folder that all can write to', ({ folder }) => fs.chmodSync(folder, 0o777), 'memory only: another user'],
    ['a link in place of the folder', ({ spool, folder }) => replaceWithLink(folder, `${spool}2`), 'is a link'],
    ['a link in place of a file', ({ spool, segment }) => replaceWithLink(segment, `${spool}2`), 'leaves alone links'],
  ])('%s is not used', expectRefusal);

  asRoot.each<[string, Change, string]>([
    ['directory', ({ spool }) => fs.chownSync(spool, NOBODY, NOBODY), 'belongs to another user'],
    ['folder', ({ folder }) => fs.chownSync(folder, NOBODY, NOBODY), 'another user can write'],
    ['file', ({ segment }) => fs.chownSync(segment, NOBODY, NOBODY), 'another user can write'],
    ['link', ({ spool }) => (replaceWithLink(spool, `${spool}2`), fs.lchownSync(spool, NOBODY, NOBODY)), 'the link'],
  ])("another user's %s is not used", expectRefusal);
});

describe('a shared folder', () => {
  test("a live process keeps its files, and a dead one's are adopted exactly once", async () => {
    const [peer, spool] = [await downPeer(), newSpool()];
    const xml = configuration(socket(peer.at, spool, 'spoolSize="1MB"'));
    const body = `const { Worker, isMainThread } = require('node:worker_threads');
      logAll(3000, isMainThread ? 'main' : 'worker');
      if (isMainThread) new Worker(__filename); else console.log('logged');
      setInterval(() => {}, 1000);`;
    const writer = startNode(program(xml, body), ['app.js']);
    await until(() => writer.output.stdout);
    const segments = segmentsIn(spool);
    await leaveInSpool(socket(peer.at, spool), []);
    expect(segmentsIn(spool)).toEqual(segments);

    writer.child.kill('SIGKILL');
    await writer.done;
    await peer.up();
    await Promise.all([1, 2, 3].map(() => runProgram(xml, '')));
    await until(peer.finished);
    for (const thread of ['main', 'worker'])
      expect(peer.lines().filter((line) => line.startsWith(thread))).toEqual(numbers(3000).map((n) => thread + n));
    expect(pathsIn(spool)).toEqual([]);
  });

  test.each([
    [0, []],
    [31, numbers(10)],
  ])('a container with our pid whose lease is %d seconds old gives up %j', async (age, expected) => {
    const { folder, segment, restart } = await filledSpool();
    const container = `0123456789ab4026530000-${process.pid}-${process.pid}-1-abc-t`;
    fs.renameSync(segment, segment.replace(/[\w-]+\.spool$/, `${container}.spool`));
    const hold = path.join(folder, `v1.hold.spool.${container}`);
    fs.writeFileSync(hold, '');
    fs.utimesSync(hold, Date.now() / 1000 - age, Date.now() / 1000 - age);
    expect(await restart()).toEqual({ lines: expected, status: [] });
  });
});
