// The entry point of runtime.cjs, the one bundle that holds all state. See scripts/build.ts.
import { acceptTransformedCalls } from '@decaflog/core';

acceptTransformedCalls();

export * as api from './api';
export * as tooling from './tooling';
