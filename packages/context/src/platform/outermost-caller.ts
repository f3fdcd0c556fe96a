import vm from 'node:vm';

type Hook = (...args: never[]) => void;

const isNodeFrame = (frame: NodeJS.CallSite): boolean => frame.getFileName()?.startsWith('node:') === true;

/**
 * Returns a function for use inside an async hook. It checks whether the function that triggered the hook is the only
 * application function on the stack, which means that control returns to Node when that function awaits or returns.
 */
export function outermostCallerTest(): (hook: Hook) => boolean {
  // Use a separate realm, because the application's Error may be frozen or have its own `prepareStackTrace`.
  const realm = vm.runInNewContext('({ Error, Object })') as Pick<typeof globalThis, 'Error' | 'Object'>;
  realm.Error.stackTraceLimit = 30;
  realm.Error.prepareStackTrace = (_, frames) => frames;

  return (hook) => {
    const holder: { stack?: NodeJS.CallSite[] } & object = new realm.Object();
    realm.Error.captureStackTrace(holder, hook);
    if (!Array.isArray(holder.stack)) return false;
    const running = holder.stack.filter((frame) => !frame.isAsync());
    // Skip the top frames, which are Node's own code for calling the hook.
    const cause = running.findIndex((frame) => !(isNodeFrame(frame) && frame.getFileName()!.includes('hooks')));
    return cause < 0 || running.slice(cause + 1).every(isNodeFrame);
  };
}
