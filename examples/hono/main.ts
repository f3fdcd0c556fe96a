import { serve } from '@hono/node-server';
import { getLogger } from 'decaflog';
import { requestLogger } from 'decaflog/hono';
import { Hono, type Context } from 'hono';
import { placeOrder } from '../place-order';

const log = getLogger('com.acme.orders');
const app = new Hono();

app.use(requestLogger({ context: (c: Context) => ({ loginId: c.req.header('x-user') }) }));
app.post('/orders', (c) => {
  log.info('Order placed');
  return c.text('placed', 201);
});

void placeOrder(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
