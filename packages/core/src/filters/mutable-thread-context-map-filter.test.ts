import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { getLogger, SystemProperties, ThreadContext } from 'decaflog';
import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { serveHttp } from '@decaflog/test-support/http-server';
import { scratch } from '@decaflog/test-support/scratch';
import { withFilter } from './fixtures/places';

const PROTOCOLS = 'log4j2.Configuration.allowedProtocols';
const listing = (user: string): string => JSON.stringify({ configs: { user: [user] } });
const fileWith = (content: string | Buffer): string => path.join(scratch({ 'users.json': content }), 'users.json');
const debugs = (user: string, more = {}): boolean =>
  ThreadContext.run({ user, ...more }, () => getLogger('app').isDebugEnabled());

const reading = (location: string, attributes = ''): string =>
  withFilter(
    `<MutableContextMapFilter configLocation="${location}" onMatch="ACCEPT" onMismatch="NEUTRAL" ${attributes}/>`,
    'context',
    'error',
  );

afterEach(() => SystemProperties.set(PROTOCOLS, undefined));

test('a polled file counts at once, survives damage, and is cleared by its removal', async () => {
  const file = fileWith(listing('ada'));
  const replace = (text: string): void => fs.renameSync(fileWith(text), file);
  const { status } = configure(reading(pathToFileURL(file).href, 'pollInterval="1"'));
  expect([debugs('ada'), debugs('bob')]).toEqual([true, false]);

  replace('{"configs": {\n  "user": ["bob",]}}');
  await until(() => status.length > 0);
  expect(debugs('ada')).toBe(true);

  replace(listing('bob'));
  await until(() => debugs('bob'));
  expect(debugs('ada')).toBe(false);

  fs.rmSync(file);
  await until(() => !debugs('bob'));
  expect(status).toEqual([expect.stringMatching(/users\.json:2:18: it is not JSON.*the last good values are kept/)]);
});

test('a server is asked with If-Modified-Since; a failure keeps the values and a 404 clears them', async () => {
  const lastModified = 'Wed, 06 Mar 2024 10:00:00 GMT';
  const answers = [200, 304, 500, 500, 404];
  const seen: unknown[] = [];
  const origin = await serveHttp(({ headers }, response) => {
    seen.push([headers['if-modified-since'], debugs('ada')]);
    response.writeHead(answers.shift() ?? 404, { 'Last-Modified': lastModified });
    response.end(`<?xml version="1.0" encoding="UTF-8"?>\n${listing('ada')}`);
  });
  SystemProperties.set(PROTOCOLS, 'http');
  const { status } = configure(reading(`${origin}/users.json?token=secret`, 'operator="or" pollInterval="1"'));
  await until(() => answers.length === 0 && !debugs('ada'));
  expect(seen.slice(0, 5)).toEqual([[undefined, false], ...Array(4).fill([lastModified, true])]);
  expect(status).toEqual([
    expect.stringContaining('users.json:1:1: an XML declaration does not belong in JSON'),
    expect.stringContaining('users.json cannot be read: the server answered 500'),
    expect.stringContaining('users.json can be reached again'),
  ]);
});

test('plain http is refused unless allowed, and the filter stays NEUTRAL', async () => {
  const { status } = configure(reading(await serveHttp((_, response) => response.end(listing('ada')))));
  expect(status).toEqual([expect.stringContaining(PROTOCOLS)]);
  expect(debugs('ada')).toBe(false);
});

test('a server that never answers holds up neither logging nor the end of the process', async () => {
  const origin = await serveHttp(() => {});
  const folder = scratch({
    'log4j2.xml': reading(origin, 'pollInterval="1"'),
    'app.js': `const { getLogger, Configurator } = require('decaflog');
      getLogger('app').error('logged');
      console.log(Configurator.getAppender('list').messages.join());`,
  });
  const { stdout, stderr, code } = await runNode(folder, ['app.js'], { env: { DECAFLOG_OPTS: `-D${PROTOCOLS}=http` } });
  // Had it waited for the time-out, that would have been reported.
  expect([stdout, stderr, code]).toEqual(['logged\n', '', 0]);
});

test('operator="and" wants every key', () => {
  configure(reading(fileWith('{"configs": {"user": ["ada"], "account": [7]}}'), 'operator="and"'));
  expect([debugs('ada'), debugs('ada', { account: 7 })]).toEqual([false, true]);
});

test.each(['utf8', 'utf16le'] as const)('a file saved as %s with a byte-order mark is read', (encoding) => {
  const { status } = configure(reading(fileWith(Buffer.from(`\ufeff${listing('zoë')}\r\n`, encoding))));
  expect([debugs('zoë'), status]).toEqual([true, []]);
});

test.each([
  ['', ':1:1: it is not JSON: it is empty'],
  ['[]', ':1:1: it must have the form'],
  ['{"configs": {\n"user": "ada"}}', ':2:1: "user" must have a list'],
  ['{"config": {"user": ["ada"]}}', 'did you mean "configs"?'],
  [' '.repeat(5_000_000), 'it is larger than'],
])('a bad document is reported, case %#', (content, problem) => {
  expect(configure(reading(fileWith(content))).status).toEqual([expect.stringContaining(problem)]);
  expect(debugs('ada')).toBe(false);
});
