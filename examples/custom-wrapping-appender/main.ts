// An appender that wraps others. It holds back the latest DEBUG events, and writes them only if an error follows.
import { attribute, definePlugin, element, getLogger, registerPlugin, type LogEvent } from 'decaflog';

const flightRecorder = definePlugin({
  kind: 'appender',
  name: 'FlightRecorder',
  description: 'Passes on INFO and above at once, and the latest less severe events before each error.',
  attributes: { size: attribute.integer('How many events are held back').default(100) },
  elements: { targets: element.many('appenderRef', 'Where events go') },
  create({ size, targets }) {
    if (targets.length === 0) throw new Error('it needs an AppenderRef');
    const held: LogEvent[] = [];
    const forward = (event: LogEvent): void => targets.forEach((target) => target.deliver(event));

    return {
      // This lets `explain` follow an event to the targets. Such an event has `trace` set, and must change no state.
      forwards: true,
      append(event) {
        if (event.level.isMoreSpecificThan('INFO')) {
          if (event.level.isMoreSpecificThan('ERROR') && !event.trace) held.splice(0).forEach(forward);
          forward(event);
        } else if (event.trace) {
          event.trace.note('holds the event back until an error is logged');
        } else {
          // An event is only valid during the logging call, so keep a frozen copy.
          held.push(event.freeze());
          if (held.length > size) held.shift();
        }
      },
    };
  },
});

registerPlugin(flightRecorder);

const log = getLogger('com.acme.orders');
log.info('Order received');
for (const step of ['cart', 'stock', 'card']) log.debug('Checking the {}', step);
log.error('Payment failed');
log.debug('This is never written');
