// The one bundle that holds all state; see scripts/build.ts.
export * as api from './api';
export * as tooling from './tooling';
