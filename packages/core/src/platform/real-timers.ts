import timers from 'node:timers';

/**
 * The timer functions as they were when this module was loaded. A test runner's fake timers also replace the functions
 * of `node:timers`, and fake timers may never fire.
 */
export const { clearInterval, clearTimeout, setImmediate, setInterval, setTimeout } = timers;
