/**
 * Each module is loaded on first use, to keep startup fast. It is then cached, because a retry or a poll may run after
 * a test file has finished, and Jest fails the run if `require` is called at that point.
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
export const loadZlib = once(() => require('node:zlib') as typeof import('node:zlib'));
