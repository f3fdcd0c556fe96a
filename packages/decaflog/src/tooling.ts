// What the command and the integrations need beyond the public API. It is not exported from the package.
export * from './tooling/for-cli';
export * from './tooling/for-integrations';
