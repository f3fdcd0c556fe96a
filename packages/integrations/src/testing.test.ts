import { getLogger, MarkerManager, ThreadContext } from 'decaflog';
import { captureLogs } from 'decaflog/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { logToList } from './fixtures/setup';

const log = getLogger('test');
const textsOf = async (work: () => unknown) => (await captureLogs(work)).map(({ text }) => text);

test('gives plain data for each call at any level, and changes no output', async () => {
  const { lines } = logToList('%m');
  const thrown = new Error('broken');
  const events = await captureLogs((live) => {
    if (log.isDebugEnabled()) ThreadContext.run({ id: 7 }, () => log.debug('Order {}', () => 7));
    expect(live).toHaveLength(1);
    log.error(MarkerManager.getMarker('AUDIT'), 'failed', thrown);
    log.explain('INFO', 'only explained');
  });
  expect(events).toEqual([
    { level: 'DEBUG', loggerName: 'test', text: 'Order 7', contextData: { id: 7 } },
    { level: 'ERROR', loggerName: 'test', text: 'failed', marker: 'AUDIT', contextData: {}, thrown },
  ]);
  expect(lines()).toEqual(['failed']);
  expect(log.isDebugEnabled()).toBe(false);
});

test('captures that overlap see only their own events, and one around them sees all', async () => {
  logToList('%m');
  const names = ['a', 'bb', 'cccc'];
  const work = (name: string) => async () => {
    for (const step of [1, 2]) await sleep(name.length).then(() => log.debug(name + step));
  };
  let each: string[][] = [];
  const all = await textsOf(async () => (each = await Promise.all(names.map((name) => textsOf(work(name))))));
  expect(each).toEqual(names.map((name) => [`${name}1`, `${name}2`]));
  expect(all.sort()).toEqual(each.flat());
});

test('follows the requests of a server that is started inside, and a new configuration', async () => {
  const serve = (name: string) =>
    textsOf(async () => {
      logToList('%m %X');
      const server = createServer((_, response) => (log.info(name), response.end()));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      await (await fetch(url)).text();
      await (await fetch(url)).text();
      server.close().closeAllConnections();
    });
  expect(await Promise.all([serve('a'), serve('b')])).toEqual([
    ['a', 'a'],
    ['b', 'b'],
  ]);
});

test('stops capturing when its callback ends, even if the callback throws', async () => {
  logToList('%m');
  let late: Promise<unknown> | undefined;
  await captureLogs(async () => {
    const events = await captureLogs(() => void (late = sleep(5).then(() => log.info('late'))));
    await late;
    expect(events).toEqual([]);
  });
  await expect(captureLogs(() => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(log.isDebugEnabled()).toBe(false);
});
