/** A format that Java rejects, or a value that does not suit its specifier. The message never quotes a value. */
export class FormatError extends Error {}

/** Describes the type of a value for a status message, which must not reveal the value itself. */
export function kindOf(value: unknown): string {
  if (typeof value === 'number' && !Number.isInteger(value)) return 'a number that is not whole';
  return typeof value === 'string' ? 'a text' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
