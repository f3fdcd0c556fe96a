import { RetryingSender } from './retrying-sender';
import { SendQueue } from './send-queue';
import { PartialFailure, POSTPONED, Refusal, RetryLater, type QueuedRecord } from './transport';

const nameOf = (record: QueuedRecord): string => record.body.toString();

/** A sender whose server answers with the error that `answer` returns. The name "1b" is a record for partition 1. */
function setUp(answer: (batch: readonly QueuedRecord[]) => Error | undefined, count = 10) {
  const seen = { batches: [] as string[], refused: [] as string[], failed: [] as string[] };
  const sender: RetryingSender<QueuedRecord> = new RetryingSender(new SendQueue(100_000), {
    transport: {
      peer: 'test',
      batch: { count, bytes: 1000 },
      partitionOf: (record) => (/^\d/.test(nameOf(record)) ? parseInt(nameOf(record)) : undefined),
      abort: () => undefined,
      async send(batch) {
        seen.batches.push(batch.map(nameOf).join(' '));
        const error = answer(batch);
        if (error) throw error;
      },
    },
    maxDelayMillis: 1000,
    shutdownTimeout: 2000,
    delivered: () => undefined,
    refused: (cause, batch) => void seen.refused.push(`${batch.map(nameOf).join(' ')}: ${cause.message}`),
    failed: (_cause, _attempts, waits) => void seen.failed.push(sender.queue.all().filter(waits).map(nameOf).join(' ')),
  });
  const send = async (names: string): Promise<void> => {
    for (const name of names.split(' ')) sender.queue.add({ body: Buffer.from(name) });
    sender.sendQueued();
    await jest.advanceTimersByTimeAsync(0);
  };
  return { sender, send, ...seen };
}

const failing = (batch: readonly QueuedRecord[], causeOf: (name: string) => unknown) => {
  const failures = batch.map((record) => [record, causeOf(nameOf(record))] as const).filter(([, cause]) => cause);
  return failures.length > 0 ? new PartialFailure(new Map(failures)) : undefined;
};

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

test('after a partial failure, only the records that may still succeed are sent again', async () => {
  const causes: Record<string, Error> = { b: new Refusal('too large'), c: new Error('busy'), d: new Refusal('odd', 2) };
  const { sender, send, batches, refused } = setUp((batch) => failing(batch, (name) => causes[name]));
  await send('a b c d e');
  delete causes.c;
  await send('f');
  await jest.advanceTimersByTimeAsync(100);
  expect(batches).toEqual(['a b c d e', 'c d f']);
  expect(refused).toEqual(['b: too large', 'd: odd']);
  expect([sender.queue.length, sender.queue.bytes]).toEqual([0, 0]);
});

test('a postponed partition waits in order, and is not reported as failing', async () => {
  let electing = true;
  const { send, batches, failed } = setUp((batch) => failing(batch, (name) => electing && name < '2' && POSTPONED));
  await send('1a 2a');
  await send('1b 2b');
  electing = false;
  await jest.advanceTimersByTimeAsync(100);
  expect([batches, failed]).toEqual([['1a 2a', '2b', '1a 1b'], []]);
});

test('a failing partition keeps its order and holds up no other, and a flush waits for it', async () => {
  let sick = true;
  const { sender, send, batches, failed } = setUp(
    (batch) => failing(batch, (name) => sick && name.startsWith('1') && new Error('no leader')),
    2,
  );
  await send('1a 2a 1b 1c 2b');
  expect(batches).toEqual(['1a 2a', '2b']);
  expect(failed).toEqual(['1a 1b 1c']);

  const flushed = jest.fn();
  void sender.drain().then(flushed);
  await send('2c 2d 2e 1d');
  expect(batches.splice(0).slice(2)).toEqual(['1a 1b', '2c 2d', '2e']);
  expect(flushed).not.toHaveBeenCalled();

  sick = false;
  await jest.advanceTimersByTimeAsync(250);
  expect(batches).toEqual(['1a 1b', '1c 1d']);
  expect(flushed).toHaveBeenCalled();
});

test('a pause that the server asks for holds after a success and during a flush', async () => {
  const answers = [undefined, new RetryLater('429', 60_000)];
  const { sender, send, batches } = setUp(() => answers.shift());
  await send('a');
  await send('b');
  void sender.drain();
  await jest.advanceTimersByTimeAsync(59_999);
  expect(batches).toEqual(['a', 'b']);
  await jest.advanceTimersByTimeAsync(1);
  expect(batches).toEqual(['a', 'b', 'b']);
});
