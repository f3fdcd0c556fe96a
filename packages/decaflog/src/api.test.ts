import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import * as api from 'decaflog';

const members = (owner: object) =>
  Object.getOwnPropertyNames(owner)
    .filter((name) => !['constructor', 'prototype', 'length', 'name'].includes(name))
    .sort()
    .join(' ');

// Programs rely on each of these names. Add to the lists, but never take from them.
const EXPORTS =
  'Configurator EventLogger Level LogManager Logger MapMessage MarkerManager StatusLogger StructuredDataMessage ' +
  'SystemProperties ThreadContext attribute definePlugin element getLogger matchResults registerContextDataProvider ' +
  'registerPlugin';

test('the exports and their members are pinned', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(EXPORTS);
  expect({
    Configurator: members(api.Configurator),
    EventLogger: members(api.EventLogger),
    Level: members(api.Level),
    LogManager: members(api.LogManager),
    Logger: members(api.Logger.prototype),
    MarkerManager: members(api.MarkerManager),
    StatusLogger: members(api.StatusLogger.getLogger()),
    SystemProperties: members(api.SystemProperties),
    ThreadContext: members(api.ThreadContext),
    attribute: members(api.attribute),
    element: members(api.element),
  }).toEqual({
    Configurator: 'getAppender initialize reconfigure setLevel setRootLevel',
    EventLogger: 'logEvent',
    Level: 'ALL DEBUG ERROR FATAL INFO OFF TRACE WARN forName toLevel valueOf values',
    LogManager: 'flush getLogger getRootLogger shutdown',
    Logger:
      'catching child debug error explain fatal info isDebugEnabled isEnabled isErrorEnabled isFatalEnabled ' +
      'isInfoEnabled isTraceEnabled isWarnEnabled log throwing trace traceEntry traceExit warn',
    MarkerManager: 'getMarker',
    StatusLogger: 'registerListener removeListener',
    SystemProperties: 'get set',
    ThreadContext: 'clearAll clearMap clearStack containsKey get getContext peek pop push put putAll remove run',
    attribute: 'custom decimal flag integer level oneOf text',
    element: 'many one optional pairs',
  });
});

test('import and require of the built package give one instance with the same names', async () => {
  const folder = scratch({
    'app.mjs': `
      import * as imported from 'decaflog';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('decaflog');
      console.log(Object.keys(required).filter((name) => imported[name] === required[name]).sort().join(' '));`,
  });
  expect((await runNode(folder, ['app.mjs'])).stdout).toBe(`${EXPORTS}\n`);
});

test('loggers are named after modules and classes, behind the namespace of their package', async () => {
  const folder = scratch({
    'package.json': '{ "name": "shop", "decaflog": { "namespace": "com.acme" } }',
    'log4j2.xml': '<Configuration><Loggers><Root/></Loggers></Configuration>',
    'dist/package.json': '{ "type": "commonjs" }',
    'dist/orders/service.js': `
      const { getLogger } = require('decaflog');
      console.log(getLogger(module).name, getLogger().name, getLogger(class Cart {}).name);`,
    'src/orders/service.mjs': `
      import { getLogger } from 'decaflog';
      import '../../dist/orders/service.js';
      console.log(getLogger(import.meta).name, getLogger().name);`,
  });
  const module = 'com.acme.orders.service';
  expect(await runNode(folder, ['src/orders/service.mjs'])).toMatchObject({
    stdout: `${module} ${module} com.acme.Cart\n${module} ${module}\n`,
    stderr: '',
  });
});
