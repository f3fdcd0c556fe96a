const CHECK_MILLIS = 250;

const PENDING_REQUEST = /^(Connect|Write|SimpleWrite|Shutdown|SimpleShutdown|Send)Wrap$/;
const STREAM = /^(Pipe|TTY)Wrap$/;

/**
 * Calls `giveUp` once the process has had nothing to do but wait for a socket for `millis`. Returns a function that
 * stops watching. A pending connect or write keeps the event loop alive even on an unref'd socket, so with a server
 * that drops packets or never reads, `beforeExit` would never be emitted and the process would never exit.
 */
export function watchForStall(millis: number, giveUp: () => void): () => void {
  let stalledMillis = 0;
  const timer = setInterval(() => {
    stalledMillis = onlyRequestsAreLeft() ? stalledMillis + CHECK_MILLIS : 0;
    if (stalledMillis > 0 && stalledMillis >= millis) giveUp();
  }, CHECK_MILLIS).unref();
  return () => clearInterval(timer);
}

function onlyRequestsAreLeft(): boolean {
  const resources = process.getActiveResourcesInfo().filter((name) => !STREAM.test(name));
  return resources.length > 0 && resources.every((name) => PENDING_REQUEST.test(name)) && !readsAStream();
}

/**
 * Whether the process is reading from stdin or a child's pipe. `getActiveResourcesInfo` lists those under the same
 * names as stdout and stderr, which keep nothing alive. Only the undocumented `_getActiveHandles` tells them apart.
 */
function readsAStream(): boolean {
  const handles = (process as { _getActiveHandles?(): { fd?: number; isPaused?(): boolean }[] })._getActiveHandles?.();
  return handles?.some((handle) => handle.fd !== 1 && handle.fd !== 2 && !handle.isPaused?.()) ?? false;
}
