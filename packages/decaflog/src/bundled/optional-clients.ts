/** Everything that the runtime requires of its optional peer dependencies. */
export const OPTIONAL_CLIENTS = [
  'kafkajs',
  'kafkajs/src/network/requestQueue',
  'kafkajs/src/protocol/requests',
  'nodemailer',
];

/**
 * The text of a module from which the application's bundler learns to take in these clients. Bundlers forgive a
 * missing package only where a `try` stands directly around its `require`. The check of `exports` is for Rollup
 * without its CommonJS plugin, which copies the text into an ES module as it is.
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
