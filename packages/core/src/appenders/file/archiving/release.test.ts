import { markAsUntransferable } from 'node:worker_threads';
import { release } from './release';

test('a small Buffer and its neighbours in the pool are left alone', () => {
  const [one, other] = [Buffer.from('one'), Buffer.from('other')];
  release(one);
  expect(`${one} ${other}`).toBe('one other');
});

test('memory that Node refuses to give up is no failure', () => {
  const bytes = Buffer.alloc(2 ** 20);
  markAsUntransferable(bytes.buffer);
  release(bytes);
  expect(bytes.length).toBe(2 ** 20);
});
