import { jsonOf } from '@decaflog/decaflog/tooling';

/**
 * The adapter's base prototype. To implement its `customProps` option, pino-http reads two members whose keys are
 * pino's private symbols. We can recognise those symbols only by their descriptions, which requires a proxy. pino-http
 * uses them to check whether the logger already has the properties. Adding them twice is harmless here, so the proxy
 * always reports that it does not.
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
