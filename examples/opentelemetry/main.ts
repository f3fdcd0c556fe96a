import * as api from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { getLogger } from 'decaflog';
import { useTraceContext } from 'decaflog/opentelemetry';

new NodeTracerProvider().register();
useTraceContext(api);

const log = getLogger('com.acme.orders');

api.trace.getTracer('orders').startActiveSpan('place order', (span) => {
  log.info('Order placed');
  span.end();
});
log.info('Idle');
