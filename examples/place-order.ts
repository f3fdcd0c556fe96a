import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** Acts as the client of an example: sends one request, then closes the server. */
export async function placeOrder(server: Server): Promise<void> {
  if (!server.listening) await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const headers = { 'x-request-id': 'r-1', 'x-user': 'User1', connection: 'close' };
  await (await fetch(`http://127.0.0.1:${port}/orders?token=s3cret`, { method: 'POST', headers })).text();
  server.close();
}
