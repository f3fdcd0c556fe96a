import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const SERVICE = `
  const { ThreadContext } = require('decaflog');
  ThreadContext.run({}, () => {});
  const seen = [];
  const waiting = [];
  const server = require('node:http').createServer(({ url }, response) => {
    ThreadContext.put('id', url);
    const note = () => seen.push(ThreadContext.get('id') === url);
    new Promise((go) => waiting.push(go)).then(() => { response.write('a', note); response.end('b', note); });
    // The last is answered first, so each has to wait for the one before it.
    if (waiting.length === 20) waiting.reverse().forEach((go) => go());
  });
  server.listen(0, '127.0.0.1', () => {
    const get = (id) => 'GET /' + id + ' HTTP/1.1\\r\\nHost: a\\r\\n' + (id === 19 ? 'Connection: close\\r\\n' : '') + '\\r\\n';
    require('node:net').connect(server.address().port, '127.0.0.1').on('close', () => server.close()).resume()
      .write(Array.from({ length: 20 }, (_, id) => get(id)).join(''));
  });
  process.on('exit', () => console.log(seen.length, seen.filter(Boolean).length));`;

it('calls back from write and end of a pipelined response in its own scope', async () => {
  const { stdout, stderr } = await runNode(scratch({ 'app.cjs': SERVICE }), ['app.cjs']);
  expect(stdout + stderr).toBe('40 40\n');
});
