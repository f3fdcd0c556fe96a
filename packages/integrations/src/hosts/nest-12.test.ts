import { runNode } from '@decaflog/test-support/child';
import { describeHost, installHost } from '@decaflog/test-support/hosts';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { consoleConfig } from '../fixtures/console-config';

const MAIN = `import { Logger, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { nestLogger } from 'decaflog/nest';
class Orders {
  logger = new Logger('Orders');
  place() {
    this.logger.log('placed', { orderId: 7 }, { total: 3 });
    this.logger.error('failed', { orderId: 7 }, new TypeError('broken').stack);
    Logger.warn('static', { orderId: 7 }, 'Other');
  }
}
class App {}
Module({ providers: [Orders] })(App);
const app = await NestFactory.createApplicationContext(App, { logger: nestLogger() });
app.get(Orders).place();
await app.close();`;

describeHost('Nest 12')('Nest 12', () => {
  test("objects are fields, and the call site is the caller of Nest's Logger", async () => {
    const installed = installHost(
      '@nestjs/common@12.7.2',
      '@nestjs/core@12.7.0',
      'reflect-metadata@0.2.2',
      'rxjs@7.8.2',
    );
    const folder = scratch({ 'main.mjs': MAIN, 'log4j2.xml': consoleConfig('%c %l %m %X%ex{short.message}') });
    fs.symlinkSync(path.join(installed, '@nestjs'), path.join(folder, 'node_modules/@nestjs'), 'junction');
    const { stdout, stderr } = await runNode(folder, ['main.mjs']);
    expect(stderr).toBe('');
    expect(stdout.trimEnd().split(/\r?\n/)).toEqual([
      expect.stringMatching(/^NestFactory .*\(nest-factory\.js:\d+\) Starting/),
      expect.stringMatching(/^InstanceLoader /),
      'Orders Orders.place(main.mjs:7) placed {orderId=7, total=3}',
      'Orders Orders.place(main.mjs:8) failed {orderId=7}broken',
      'Other Orders.place(main.mjs:9) static {orderId=7}',
    ]);
  });
});
