import { Controller, Get, Logger, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { requestLogger } from 'decaflog/express';
import { nestLogger } from 'decaflog/nest';
import { setTimeout as sleep } from 'node:timers/promises';
import { logToList } from './fixtures/setup';

const error = new TypeError('broken');

test.each<[keyof ReturnType<typeof nestLogger>, [unknown, ...unknown[]], string]>([
  ['verbose', ['{} and %s stay'], 'TRACE {} and %s stay '],
  ['debug', [() => 'lazy'], 'DEBUG lazy '],
  ['log', ['user {}', [{ password: 's3cret' }], 'more'], "INFO user {} [{ password: '***' }] more "],
  ['warn', [{ id: 7 }], 'WARN id="7" '],
  ['error', ['failed'], 'ERROR failed '],
  ['error', ['failed', 'for a reason'], 'ERROR failed for a reason '],
  ['error', ['failed {}', error], 'ERROR failed {} broken'],
  ['error', ['failed', error.stack], 'ERROR failed broken'],
  ['fatal', [error], 'FATAL TypeError: broken broken'],
])("takes %s%p through Nest's Logger", (method, args, expected) => {
  const { lines } = logToList('%c %p %m %ex{short.message}', 'all');
  Logger.overrideLogger(nestLogger());
  new Logger('Orders')[method](...args);
  expect(lines()).toEqual([`Orders ${expected}`]);
});

test.each<[[unknown, ...unknown[]], string]>([
  [['placed {} %s', { id: 7 }], 'placed {} %s {id=7} '],
  [['placed', { id: 7, a: 1 }, 'twice', { id: 8 }], 'placed twice {a=1, id=8} '],
  [[{ id: 7 }, 'placed'], 'placed {id=7} '],
  [[() => 'lazy', { id: 7 }], 'lazy {id=7} '],
  [['failed', { id: 7 }, error], 'failed {id=7} broken'],
  [['failed', error.stack, { id: 7 }], 'failed {id=7} broken'],
  [[error, { id: 7 }], 'TypeError: broken {id=7} broken'],
])('takes the plain objects of %p as fields', (args, expected) => {
  const { lines } = logToList('%m %X %ex{short.message}');
  Logger.overrideLogger(nestLogger());
  new Logger('Orders').error(...args);
  expect(lines()).toEqual([expected]);
});

test("the call site is the caller of Nest's Logger", () => {
  const { lines } = logToList('%C.%M %F');
  Logger.overrideLogger(nestLogger());
  class Orders {
    place(): void {
      new Logger('Orders').log('placed');
      Logger.warn('placed');
    }
  }
  new Orders().place();
  expect(lines()).toEqual(['Orders.place nest.test.ts', 'Orders.place nest.test.ts']);
});

test('a stack prints as its error would, and is never taken for a context', () => {
  const { lines } = logToList('%c %F %m %ex');
  nestLogger().error('failed', error.stack);
  nestLogger().error('failed', error);
  expect(lines()[0]).toMatch(/^nest nest.test.ts failed TypeError: broken\r?\n\tat /);
  expect(lines()[0]).toBe(lines()[1]);
});

test('serves a real Nest application', async () => {
  @Controller()
  class Orders {
    @Get('orders/:id')
    async find(@Param('id') id: string): Promise<void> {
      await sleep(id.length * 3);
      if (id === 'broken') throw error;
      new Logger('Orders').log(`found ${id}`);
    }
  }
  @Module({ controllers: [Orders] })
  class App {}

  const { lines } = logToList('%c %p [%X{requestId}] %m %ex{short.message}');
  const app = await NestFactory.create(App, { logger: nestLogger() });
  await app.use(requestLogger()).listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const ids = ['long-one', 'broken', 'a'];
  await Promise.all(
    ids.map((id) => fetch(`${url}/orders/${id}`, { headers: { 'x-request-id': id } }).then((r) => r.text())),
  );
  await app.close();
  expect(lines()).toEqual(
    expect.arrayContaining([
      'NestFactory INFO [] Starting Nest application... ',
      'Orders INFO [long-one] found long-one ',
      'Orders INFO [a] found a ',
      'ExceptionsHandler ERROR [broken] TypeError: broken broken',
    ]),
  );
});
