import vm from 'node:vm';

type Hook = (...args: never[]) => void;

const isNodes = (frame: NodeJS.CallSite): boolean => frame.getFileName()?.startsWith('node:') === true;

/**
 * Returns a test for use inside an async hook: whether the function that set off the hook is the only one of the
 * application's on the stack, so that control goes back to Node when it awaits or returns.
 */
export function outermostCallerTest(): (hook: Hook) => boolean {
  // The application's own Error may be frozen, or have hooks.
  const realm = vm.runInNewContext('({ Error, Object })') as Pick<typeof globalThis, 'Error' | 'Object'>;
  realm.Error.stackTraceLimit = 30;
  realm.Error.prepareStackTrace = (_, frames) => frames;

  return (hook) => {
    const holder: { stack?: NodeJS.CallSite[] } & object = new realm.Object();
    realm.Error.captureStackTrace(holder, hook);
    if (!Array.isArray(holder.stack)) return false;
    const running = holder.stack.filter((frame) => !frame.isAsync());
    // The frames on top are those by which Node calls the hook.
    const cause = running.findIndex((frame) => !(isNodes(frame) && frame.getFileName()!.includes('hooks')));
    return cause < 0 || running.slice(cause + 1).every(isNodes);
  };
}
