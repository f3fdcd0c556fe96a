// Takes the place of the global `process`. Edge runtimes have a part of it, and browsers none.
const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;

/** If it were named `process`, Next.js would take it for Node's and warn of each use. */
export const processForWeb = {
  get env(): NodeJS.ProcessEnv {
    return host?.env ?? {};
  },
  platform: 'web',
  uptime: (): number => performance.now() / 1000,
};
