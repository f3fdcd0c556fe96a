import timers from 'node:timers';

/** As they were at load. A test runner's fake timers also replace those of `node:timers`, and may never fire. */
export const { clearInterval, clearTimeout, setImmediate, setInterval, setTimeout } = timers;
