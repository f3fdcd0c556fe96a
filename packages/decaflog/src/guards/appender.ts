import type { Appender } from '@decaflog/core';
import { Outage } from '@decaflog/core/status';
import type { Lifecycle, Plugin } from '@decaflog/core/plugins';
import { types } from 'node:util';

/** Reports the rejection of an async `append`. Nothing awaits a logging call, so it would otherwise end the process. */
export function guardAppender(plugin: Plugin): Plugin {
  return {
    ...plugin,
    create(values, context) {
      const product = plugin.create(values, context) as (Appender & Lifecycle) | undefined;
      if (!product) return undefined;
      const outage = new Outage(`Appender "${(values as { name: string }).name}"`, context.position());
      const [append, stop] = [product.append.bind(product), product.stop?.bind(product)];
      product.append = (event) => {
        const sent: unknown = append(event);
        if (types.isPromise(sent))
          sent.then(
            () => outage.end(),
            (thrown) => outage.lose(thrown),
          );
      };
      product.stop = () => {
        outage.close();
        return stop?.();
      };
      return product;
    },
  };
}
