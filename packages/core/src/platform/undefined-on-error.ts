/** Returns the result of `read`, or undefined if it throws. Use it only where a failure means that there is no value. */
export function undefinedOnError<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
