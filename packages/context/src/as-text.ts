/** Converts any value to a string without throwing, since a JavaScript caller may pass anything. */
export function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[unreadable]';
  }
}

/** Converts each item of a collection to a string. Any other value, including a string, counts as a single item. */
export function asTexts(values: Iterable<unknown> | null | undefined): string[] {
  if (values === null || values === undefined) return [];
  return typeof values === 'object' && Symbol.iterator in values ? Array.from(values, asText) : [asText(values)];
}
