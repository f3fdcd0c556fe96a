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
  'CloseableThreadContext Configurator EventLogger Level LogManager Logger MapMessage MarkerManager StatusLogger ' +
  'StructuredDataMessage SystemProperties ThreadContext attribute createBatchingAppender definePlugin element ' +
  'getFormatterLogger getLogger matchResults registerContextDataProvider registerPlugin registerSerializer';

test('the exports and their members are pinned', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(EXPORTS);
  expect({
    CloseableThreadContext: members(api.CloseableThreadContext),
    Configurator: members(api.Configurator),
    EventLogger: members(api.EventLogger),
    Level: members(api.Level),
    level: members(api.Level.prototype),
    LogManager: members(api.LogManager),
    Marker: members(Object.getPrototypeOf(api.MarkerManager.getMarker('A'))),
    MarkerManager: members(api.MarkerManager),
    StatusLogger: members(api.StatusLogger.getLogger()),
    SystemProperties: members(api.SystemProperties),
    ThreadContext: members(api.ThreadContext),
    attribute: members(api.attribute),
    element: members(api.element),
  }).toEqual({
    CloseableThreadContext: 'push pushAll put putAll',
    Configurator: 'getAppender initialize reconfigure setAllLevels setLevel setRootLevel',
    EventLogger: 'logEvent',
    Level: 'ALL DEBUG ERROR FATAL INFO OFF TRACE WARN forName getLevel toLevel valueOf values',
    level: 'compareTo equals getStandardLevel isInRange isLessSpecificThan isMoreSpecificThan toJSON toString',
    LogManager: 'ROOT_LOGGER_NAME exists flush getFormatterLogger getLogger getLoggers getRootLogger shutdown',
    Marker: 'addParents equals getName getParents hasParents isInstanceOf parents remove setParents toString',
    MarkerManager: 'clear exists getMarker',
    StatusLogger: 'registerListener removeListener',
    SystemProperties: 'get set',
    ThreadContext:
      'clearAll clearMap clearStack cloneStack containsKey get getContext getDepth getImmutableContext ' +
      'getImmutableStack isEmpty peek pop push put putAll putIfNull remove removeAll removeStack run setStack trim',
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
