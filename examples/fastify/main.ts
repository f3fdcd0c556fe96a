import { fastifyLogger, requestLogger } from 'decaflog/fastify';
import Fastify, { LogController, type FastifyInstance, type FastifyRequest } from 'fastify';
import { placeOrder } from '../place-order';

const app: FastifyInstance = Fastify({
  loggerInstance: fastifyLogger({ logger: 'com.acme.orders' }),
  // decaflog's access line replaces the two lines that Fastify logs for each request.
  logController: new LogController({ disableRequestLogging: true }),
  // The hook's requestId replaces Fastify's reqId. Without this, decaflog would warn that the pattern omits reqId.
  childLoggerFactory: (logger) => logger,
});

app.addHook(
  'onRequest',
  requestLogger({ context: (request: FastifyRequest) => ({ loginId: request.headers['x-user'] }) }),
);
app.post('/orders', async (request, reply) => {
  request.log.info('Order %s', 'placed');
  return reply.code(201).send();
});

void app.listen({ port: 0, host: '127.0.0.1' }).then(() => placeOrder(app.server));
