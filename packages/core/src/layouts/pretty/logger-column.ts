/**
 * A logger's name, padded to `width`. If it is longer, its parts are cut to their first letters, from the left, until
 * it fits. The last part says the most, so it stays whole. A width of 0 leaves every name as it is.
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
