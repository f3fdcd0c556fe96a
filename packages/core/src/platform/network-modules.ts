/**
 * Each is loaded on first use, to keep start-up quick, and only once: a retry or a poll may come after a test file
 * has ended, and jest fails the run for a `require` then.
 */
function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

export const loadNet = once(() => require('node:net') as typeof import('node:net'));
export const loadTls = once(() => require('node:tls') as typeof import('node:tls'));
export const loadDns = once(() => require('node:dns') as typeof import('node:dns'));
export const loadDgram = once(() => require('node:dgram') as typeof import('node:dgram'));
export const loadHttp = once(() => require('node:http') as typeof import('node:http'));
export const loadHttps = once(() => require('node:https') as typeof import('node:https'));
