import { getLogger } from 'decaflog';
import { requestLogger } from 'decaflog/koa';
import Koa, { type Context } from 'koa';
import { placeOrder } from '../place-order';

const log = getLogger('com.acme.orders');
const app = new Koa();

app.use(requestLogger({ context: (ctx: Context) => ({ loginId: ctx.get('x-user') }) }));
app.use((ctx) => {
  log.info('Order placed');
  ctx.status = 201;
});

void placeOrder(app.listen(0, '127.0.0.1'));
