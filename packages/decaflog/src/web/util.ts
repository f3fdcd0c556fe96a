// Takes the place of `node:util`.
export { inspect } from './inspect';
export * as types from './types';
