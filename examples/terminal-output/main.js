// Shows how PrettyLayout prints levels, fields, markers and errors. The README's picture is this program's output.
const { getLogger, MarkerManager, ThreadContext } = require('decaflog');

const orders = getLogger('shop.orders');
const payments = getLogger('shop.payments');

function charge() {
  throw Object.assign(new Error('Card declined'), { status: 402 });
}

function pay(orderId) {
  try {
    charge();
  } catch (error) {
    payments.error('Payment for order {} failed', orderId, error);
  }
}

getLogger('shop.server').info('Listening', { port: 3000 });

ThreadContext.run({ requestId: 'r-1' }, () => {
  orders.debug('The cart holds {}', ['tea', 'milk']);
  orders.info(MarkerManager.getMarker('AUDIT'), 'Order {} placed', 7, { total: 19.9, express: true });
  payments.warn('The gateway is slow', { durationMs: 2140 });
  pay(7);
});
