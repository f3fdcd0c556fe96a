import { configure } from '@decaflog/test-support/configure';
import { definePlugin, getLogger, LogManager, registerPlugin, StatusLogger } from '../api';

const fail = (): Promise<void> => Promise.reject(new Error('the peer is down'));
const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

function running(name: string, appender: { append(): void; start?(): void }) {
  registerPlugin(definePlugin({ kind: 'appender', name, create: () => appender }));
  return configure(`<Configuration><Appenders><${name} name="a"/></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="a"/></Root></Loggers></Configuration>`);
}

it('reports an async append that rejects once, and counts the events', async () => {
  const { status } = running('Rejecting', { append: fail });
  for (let count = 0; count < 3; count++) getLogger('a').info('lost');
  await nextTurn();
  await LogManager.shutdown();
  expect(status).toEqual([
    expect.stringContaining('is failing: the peer is down'),
    expect.stringContaining('3 events were lost'),
  ]);
});

it('reports an async start that rejects, also past a status listener that rejects', async () => {
  const listener = { log: fail };
  StatusLogger.getLogger().registerListener(listener);
  const { status } = running('Unstartable', { append: () => undefined, start: fail });
  await nextTurn();
  StatusLogger.getLogger().removeListener(listener);
  expect(status).toEqual([expect.stringContaining('"a" cannot start: the peer is down')]);
});
