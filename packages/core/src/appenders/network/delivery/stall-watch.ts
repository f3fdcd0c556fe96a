const CHECK_MILLIS = 250;

/** What a process lists when it only waits on a connect or a write. The standard streams are listed even when idle. */
const WAITING = /^(Connect|Write|SimpleWrite|Shutdown|SimpleShutdown|Send|Pipe|TTY)Wrap$/;

/**
 * Calls `giveUp` once the process has had nothing else to do for `millis`. Returns a function that ends the watch.
 *
 * A pending connect or write keeps the event loop alive even on an unref'd socket. With a peer that drops packets or
 * never reads, `beforeExit` would therefore never come, and the process would never end.
 */
export function watchForStall(millis: number, giveUp: () => void): () => void {
  let idleMillis = 0;
  const timer = setInterval(() => {
    const idle = process.getActiveResourcesInfo().every((resource) => WAITING.test(resource));
    idleMillis = idle ? idleMillis + CHECK_MILLIS : 0;
    if (idle && idleMillis >= millis) giveUp();
  }, CHECK_MILLIS).unref();
  return () => clearInterval(timer);
}
