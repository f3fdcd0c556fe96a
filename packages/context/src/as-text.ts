/** A JavaScript caller may pass anything. */
export function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[unreadable]';
  }
}

/** The texts of a collection. Anything else is one text, and so is a string, whose letters nobody means. */
export function asTexts(values: Iterable<unknown> | null | undefined): string[] {
  if (values === null || values === undefined) return [];
  return typeof values === 'object' && Symbol.iterator in values ? Array.from(values, asText) : [asText(values)];
}
