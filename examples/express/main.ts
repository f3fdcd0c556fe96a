import { getLogger } from 'decaflog';
import { requestLogger } from 'decaflog/express';
import express, { type Request } from 'express';
import { placeOrder } from '../place-order';

const log = getLogger('com.acme.orders');
const app = express();

app.use(requestLogger({ context: (request: Request) => ({ loginId: request.get('x-user') }) }));
app.post('/orders', (_, response) => {
  log.info('Order placed');
  response.sendStatus(201);
});

void placeOrder(app.listen(0, '127.0.0.1'));
