// Three users send requests at the same time. log4j2.xml turns DEBUG on for User1 only, with no code for it here.
import { getLogger, ThreadContext } from 'decaflog';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const log = getLogger('com.acme.orders');

async function logIn(request: IncomingMessage): Promise<void> {
  await sleep(5);
  // Each request has its own context, so this value applies to the rest of this request only.
  ThreadContext.put('loginId', request.headers['x-user']);
}

const server = createServer(async (request, response) => {
  await logIn(request);
  log.debug('Looking up the cart for {}', request.url);
  await sleep(5);
  log.debug('The cart holds {}', () => ['tea', 'milk']);
  log.info('Order placed');
  response.end();
});

server.listen(0, '127.0.0.1', async () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/order`;
  await Promise.all(['User1', 'User2', 'User3'].map((user) => fetch(url, { headers: { 'x-user': user } })));
  server.close();
  server.closeAllConnections();

  console.log('\nWhy is there no DEBUG line for User2?');
  ThreadContext.run({ loginId: 'User2' }, () => console.log(String(log.explain('DEBUG'))));
});
