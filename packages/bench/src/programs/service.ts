// An HTTP service that gives each request a context of its own and logs three lines, with awaits between them.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { CONTEXT, loggerNames, readJob } from './job';
import { clock, takeTurns } from './turns';

const job = readJob();
let requests = 0;

const newContext = () => ({ loginId: CONTEXT.loginId, requestId: `5f0c2a9e-${requests++}`, tenant: CONTEXT.tenant });

function handlerFor(loggers: readonly { info(format: string, id: number, word: string): void }[], placeholder: string) {
  const received = `Request ${placeholder} for ${placeholder}`;
  const placed = `Order ${placeholder} placed by ${placeholder}`;
  const answered = `Request ${placeholder} answered with ${placeholder}`;
  const n = loggers.length;
  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const id = requests;
    loggers[(3 * id) % n]!.info(received, id, request.url!);
    const order = await Promise.resolve({ id, customer: 'alice' });
    loggers[(3 * id + 1) % n]!.info(placed, id, order.customer);
    const body = await Promise.resolve(JSON.stringify(order));
    loggers[(3 * id + 2) % n]!.info(answered, id, 'OK');
    response.setHeader('content-type', 'application/json').end(body);
  };
}

function withDecaflog(): [RequestListener, flush: () => unknown] {
  const { getLogger, LogManager, ThreadContext } = require('decaflog') as typeof import('decaflog');
  const loggers = loggerNames(job).map((name) => getLogger(name));
  const handle = handlerFor(loggers, '{}');
  const listener: RequestListener = (request, response) => {
    // Every request already has a scope of its own.
    ThreadContext.putAll(newContext());
    return handle(request, response);
  };
  return [listener, LogManager.flush];
}

function withPino(): [RequestListener, flush: () => unknown] {
  const { openPino } = require('./contenders/pino') as typeof import('./contenders/pino');
  const storage = new AsyncLocalStorage<object>();
  // Returning the store itself saves pino a copy. That is safe here, since no call has fields of its own.
  const { loggers, flush } = openPino(job, { mixin: () => storage.getStore()! });
  const handle = handlerFor(loggers, '%s');
  return [(request, response) => storage.run(newContext(), () => handle(request, response)), flush];
}

const [listener, flush] = job.library === 'pino' ? withPino() : withDecaflog();
// The long timeout keeps connections open while the other contenders warm up.
const server = createServer({ keepAliveTimeout: 600_000 }, listener).listen(0, '127.0.0.1', async () => {
  console.log((server.address() as AddressInfo).port);
  // The requests come from the parent process, which only asks for the clock before and after sending them.
  await takeTurns(async () => {
    await flush();
    return clock();
  });
  server.close();
});
