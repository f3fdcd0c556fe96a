/** Code for the top of a child's program. decaflog's checks and retries then come ten times as soon. */
export const FAST_TIMERS = `{
  const timers = require('node:timers');
  const [later, uptime] = [timers.setTimeout, process.uptime];
  timers.setTimeout = (callback, millis) => later(callback, millis / 10);
  process.uptime = () => uptime() * 10;
}`;
