import threads from 'node:worker_threads';

/** A thread has a name from Node 22.20 on. */
const { isMainThread, threadId, threadName } = threads as typeof threads & { threadName?: string | null };

/** The thread that this copy of the module runs in. It never changes, so layouts may print it as a constant. */
export const thread = {
  name: isMainThread ? 'main' : threadName || `worker-${threadId}`,
  id: threadId + 1,
  priority: 5,
} as const;

/** When decaflog was loaded: the zero of `%r`. */
export const startMillis = Date.now();
