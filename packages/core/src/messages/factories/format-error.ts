/** A format that Java refuses, or a value that does not suit its place. The message never quotes a value. */
export class FormatError extends Error {}

/** Stands for a value in a status message, which must not give the value away. */
export function kindOf(value: unknown): string {
  if (typeof value === 'number' && !Number.isInteger(value)) return 'a number that is not whole';
  return typeof value === 'string' ? 'a text' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
