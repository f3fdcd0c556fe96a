import { once } from 'node:events';
import net from 'node:net';
import { kafkaProtocol, type KafkaJsInternals } from './kafkajs-internals';

afterEach(() => jest.restoreAllMocks());
beforeEach(() => jest.resetModules());

const internals = (): KafkaJsInternals => ({
  Connection: require('kafkajs/src/network/connection'),
  ...require('kafkajs/src/protocol/requests'),
  ...require('kafkajs/src/protocol/error'),
});

/** A response to ApiVersions with the correlation id 0, no error, and an empty list of requests. */
const API_VERSIONS = Buffer.from('0000000a' + '00000000' + '0000' + '00000000', 'hex');

test("our connections do not poll while they are idle, and the application's own are left as they are", async () => {
  const server = net.createServer((peer) => peer.once('data', () => peer.write(API_VERSIONS)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const socket = net.connect((server.address() as net.AddressInfo).port, '127.0.0.1');
  const { prototype } = require('kafkajs/src/network/requestQueue');
  const original = prototype.scheduleCheckPendingRequests;
  const protocol = kafkaProtocol(internals());
  expect(prototype.scheduleCheckPendingRequests).toBe(original);

  const poll = jest.spyOn(prototype, 'scheduleCheckPendingRequests');
  await protocol.handshake(socket, 'test', undefined);
  socket.destroy();
  server.close();
  expect(poll).not.toHaveBeenCalled();
});

test('the code for a Produce request is loaded with kafkajs, instead of at the first event', () => {
  const file = 'kafkajs/src/protocol/requests/produce/v7/request';
  const load = jest.fn(() => jest.requireActual(file));
  jest.doMock(file, load);
  const modules = internals();
  expect(load).not.toHaveBeenCalled();
  kafkaProtocol(modules);
  expect(load).toHaveBeenCalledTimes(1);
});
