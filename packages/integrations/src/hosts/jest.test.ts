import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { consoleConfig } from '../fixtures/console-config';

const resolve = (id: string): string => require.resolve(id, { paths: [ROOT] });

const XML = consoleConfig('%c %F:%L', {
  file: `<RollingFile name="file" fileName="app.log" filePattern="app.%i.log" immediateFlush="false">
    <PatternLayout pattern="%c %F:%L%n"/><SizeBasedTriggeringPolicy size="1 MB"/>
  </RollingFile>`,
});

/** Both compilers put each of these statements on lines of its own, which moves the call. */
const testFile = (prepare: string): string => `${prepare}
  const a = { x: 1, y: 2 }; const b = { z: 3, w: 4 };
  test('logs', async () => { const d = require('decaflog'); d.getLogger().info('m'); await d.LogManager.flush(); });
  afterAll(() => require('decaflog').LogManager.shutdown());`;

const FILES = {
  'babel.test.js': '',
  'typed.test.ts': 'interface Erased {}',
  'automock.test.js': "jest.mock('fs');",
  'prefixed.test.js': "jest.mock('node:fs');",
  'empty.test.js': "jest.mock('fs', () => ({}));",
  'partial.test.js':
    "jest.mock('fs', () => ({ ...jest.requireActual('fs'), existsSync: () => false, writeSync() {} }));",
  'timers.test.js': 'jest.useFakeTimers();',
  'reset.test.js': "require('decaflog').getLogger('a'); jest.resetModules(); jest.doMock('fs');",
};

test('under Jest, events name the right line and reach the real console and files, whatever is mocked', async () => {
  const jest = {
    transform: { '\\.ts$': [resolve('ts-jest'), { diagnostics: false }], '\\.js$': 'babel-jest' },
    cacheDirectory: '<rootDir>/node_modules/.cache',
  };
  const folder = scratch({
    'package.json': JSON.stringify({ name: 'shop', jest }),
    'tsconfig.json': '{ "compilerOptions": { "module": "node16", "target": "es2022", "isolatedModules": true } }',
    'log4j2.xml': XML,
    ...Object.fromEntries(Object.entries(FILES).map(([name, prepare]) => [name, testFile(prepare)])),
  });
  const { code, stdout, stderr } = await runNode(folder, [resolve('jest/bin/jest'), '--runInBand']);
  const sorted = (text: string): string[] => text.trim().split(/\r?\n/).sort();
  const expected = Object.keys(FILES).map((name) => `${name.slice(0, -3)} ${name}:3`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringMatching(/ERROR|WARN/) });
  expect(sorted(stdout)).toEqual(expected.sort());
  expect(sorted(fs.readFileSync(path.join(folder, 'app.log'), 'utf8'))).toEqual(expected);
});
