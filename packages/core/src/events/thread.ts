import { isMainThread, loadThreads } from '../environment/node-internals';

const { threadId, threadName }: { threadId: number; threadName?: string | null } = isMainThread
  ? { threadId: 0 }
  : loadThreads();

/** The thread that this copy of the module runs in. It never changes, so layouts may print it as a constant. */
export const thread = {
  name: isMainThread ? 'main' : threadName || `worker-${threadId}`,
  id: threadId + 1,
  priority: 5,
} as const;

/** When decaflog was loaded: the zero of `%r`. */
export const startMillis = Date.now();
