/**
 * Pads a logger's name to `width`. A longer name has its parts abbreviated to their first letters, from the left, until
 * it fits. The last part is the most informative, so it is never abbreviated. A width of 0 leaves every name unchanged.
 */
export function loggerColumn(name: string, width: number): string {
  if (width === 0 || name.length <= width) return name.padEnd(width);
  const parts = name.split('.');
  let excess = name.length - width;
  for (let index = 0; index < parts.length - 1 && excess > 0; index++) {
    const [initial = ''] = parts[index]!;
    excess -= parts[index]!.length - initial.length;
    parts[index] = initial;
  }
  return parts.join('.').padEnd(width);
}
