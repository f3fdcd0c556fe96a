import { patchKafkaJs } from './kafkajs-internals';

afterEach(() => jest.useRealTimers());
beforeEach(() => jest.resetModules());

/** The number of timers that kafkajs starts when it checks a connection's queue with these requests waiting. */
function timersFor(pending: object[]): number {
  jest.useFakeTimers();
  const RequestQueue = require('kafkajs/src/network/requestQueue');
  Object.assign(new RequestQueue({ logger: console }), { pending }).scheduleCheckPendingRequests();
  const count = jest.getTimerCount();
  jest.clearAllTimers();
  return count;
}

test('kafkajs polls an empty request queue until it is patched, and still polls for a waiting request', () => {
  expect(timersFor([])).toBe(1);
  patchKafkaJs(require('kafkajs'));
  expect([timersFor([]), timersFor([{}])]).toEqual([0, 1]);
});

test('the code for a Produce request is loaded by the patch, instead of at the first event', () => {
  const file = 'kafkajs/src/protocol/requests/produce/v7/request';
  const load = jest.fn(() => jest.requireActual(file));
  jest.doMock(file, load);
  const kafkajs = require('kafkajs');
  expect(load).not.toHaveBeenCalled();
  patchKafkaJs(kafkajs);
  expect(load).toHaveBeenCalledTimes(1);
});
