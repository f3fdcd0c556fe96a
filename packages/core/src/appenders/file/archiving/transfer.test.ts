import { scratch } from '@decaflog/test-support/scratch';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { createPacker } from './packers';
import { transfer } from './transfer';
import { Task } from './work';

const whole = Buffer.from(randomBytes(1.5 * 2 ** 20).toString('hex'));

/** Compresses `whole`, and returns the size of each chunk afterwards, which is 0 if the chunk was freed. */
async function compress(whilePacking: (task: Task) => void = () => {}): Promise<number[]> {
  const source = path.join(scratch({}), 'a.log');
  fs.writeFileSync(source, whole);
  const packer = createPacker('.gz', { name: 'a.log', size: whole.length, modified: new Date() }, -1);
  const chunks: Buffer[] = [];
  await new Promise<void>((resolve) => {
    const pack = (chunk: Buffer) => {
      chunks.push(chunk);
      queueMicrotask(() => whilePacking(task));
      return packer.pack(chunk);
    };
    const task = new Task(transfer(source, `${source}.gz`, { ...packer, pack }), () => true, resolve);
    task.runSlice();
  });
  expect(zlib.gunzipSync(fs.readFileSync(`${source}.gz`)).equals(whole)).toBe(true);
  return chunks.map(({ buffer }) => buffer.byteLength);
}

test('no chunk is left to the garbage collector', async () => {
  expect(await compress()).toEqual([0, 0, 0]);
});

test('a chunk that the thread pool still works on is not freed', async () => {
  expect((await compress((task) => task.runBlocking()))[0]).toBe(2 ** 20);
});
