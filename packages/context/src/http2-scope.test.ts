import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const service = (listen: string): string => `
  const { ThreadContext } = require('decaflog');
  const http2 = require('node:http2');
  ThreadContext.run({}, () => {});
  const seen = [];
  async function handle(id, input, output) {
    const note = () => seen.push([id, ThreadContext.get('id')]);
    if (ThreadContext.containsKey('id')) seen.push([id, 'not empty']);
    await (async () => { await new Promise(setImmediate); ThreadContext.put('id', id); })();
    note();
    output.on('finish', note);
    input.on('end', () => { note(); output.end(); }).resume();
  }
  const server = http2.createServer();
  ${listen}
  server.listen(0, '127.0.0.1', async () => {
    const client = http2.connect('http://127.0.0.1:' + server.address().port);
    const post = (id) => new Promise((done) =>
      client.request({ ':method': 'POST', ':path': '/' + id }).on('close', done).resume().end('body'));
    await Promise.all(Array.from({ length: 100 }, (_, id) => post(id)));
    client.close();
    server.close();
  });
  process.on('exit', () => console.log(seen.length, seen.filter(([id, own]) => id !== own).length));`;

it.each([
  ['request', `server.on('request', (request, response) => handle(request.url, request, response));`],
  ['stream', `server.on('stream', (stream, headers) => (stream.respond(), handle(headers[':path'], stream, stream)));`],
])('gives each HTTP/2 %s on one connection its own scope', async (_, listen) => {
  const { stdout, stderr } = await runNode(scratch({ 'app.cjs': service(listen) }), ['app.cjs']);
  expect(stdout + stderr).toBe('300 0\n');
});
