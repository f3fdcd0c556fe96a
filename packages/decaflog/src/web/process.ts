// Takes the place of the global `process`. Edge runtimes have a part of it, and browsers none.
const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;

/** This is not named `process`, because Next.js would take it for Node's and warn about each use. */
export const processForWeb = {
  get env(): NodeJS.ProcessEnv {
    return host?.env ?? {};
  },
  platform: 'web',
  uptime: (): number => performance.now() / 1000,
};
