/** Every module that the runtime requires from its optional peer dependencies. */
export const OPTIONAL_CLIENTS = [
  '@opentelemetry/api',
  'kafkajs',
  'kafkajs/src/network/connection',
  'kafkajs/src/protocol/error',
  'kafkajs/src/protocol/requests',
  'nodemailer',
];

/**
 * Returns the source of a module that makes the application's bundler include these clients. Bundlers tolerate a
 * missing package only if its `require` is directly inside a `try`. The check of `exports` is for Rollup without its
 * CommonJS plugin, which copies this source into an ES module unchanged.
 */
export function clientsModule(ids: readonly string[]): string {
  return [
    `if (typeof exports === 'object') {`,
    `  exports.bundledDecaflogClient = (id) => {`,
    `    try {`,
    ...ids.map((id) => `      if (id === '${id}') return require('${id}');`),
    `    } catch {}`,
    `  };`,
    `}`,
    '',
  ].join('\n');
}
