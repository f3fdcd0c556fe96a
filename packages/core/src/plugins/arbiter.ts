/**
 * Decides, when the configuration is loaded, whether the elements inside it are used.
 * @example
 * const onLinux: Arbiter = { evaluate: () => process.platform === 'linux' };
 */
export interface Arbiter {
  /** Returns true to use the elements. If it throws, the error is reported and they are not used. */
  evaluate(): boolean;
}
