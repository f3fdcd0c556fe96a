import { jsonOf } from '@decaflog/decaflog/tooling';

/**
 * The prototype behind the adapter. For its option `customProps`, pino-http reads two members whose keys are private
 * symbols of pino. Those can only be told by their descriptions, and so need a proxy. pino-http uses them to see whether
 * the logger has the properties already; to add them twice does no harm here, so the answer is always no.
 */
export const pinoHttpMembers: object = new Proxy(
  {},
  {
    get(target, key, receiver) {
      const description = typeof key === 'symbol' ? key.description : undefined;
      if (description === 'pino.stringify') return jsonOf;
      return description === 'pino.chindings' ? '' : (Reflect.get(target, key, receiver) as unknown);
    },
  },
);
