// The entry point of runtime.cjs, the one bundle that holds all state. See scripts/build.ts.
export * as api from './api';
export * as tooling from './tooling';
