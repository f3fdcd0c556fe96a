/** The longest delay that a timer supports. With a longer delay, Node fires the timer immediately. */
export const MAX_TIMER_MILLIS = 2 ** 31 - 1;

/** Blocks the thread without using the CPU. This is for code that cannot return to the event loop. */
export function sleepSync(millis: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}
