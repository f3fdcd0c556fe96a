const CHECK_MILLIS = 250;

const PENDING_REQUEST = /^(Connect|Write|SimpleWrite|Shutdown|SimpleShutdown|Send)Wrap$/;
const STREAM = /^(Pipe|TTY)Wrap$/;

/**
 * Calls `giveUp` once the process has had nothing else to do for `millis`. Returns a function that ends the watch.
 *
 * A pending connect or write keeps the event loop alive even on an unref'd socket. With a peer that drops packets or
 * never reads, `beforeExit` would therefore never come, and the process would never end.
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

/** Node lists stdout and stderr as active though they hold nothing, and only this tells them from stdin or a child's pipe. */
function readsAStream(): boolean {
  const handles = (process as { _getActiveHandles?(): { fd?: number; isPaused?(): boolean }[] })._getActiveHandles?.();
  return handles?.some((handle) => handle.fd !== 1 && handle.fd !== 2 && !handle.isPaused?.()) ?? false;
}
