/**
 * Makes V8 store a string contiguously. V8 keeps a concatenation as a tree, and walks that tree on each write until
 * something reads its characters. Reading one character is the cheapest way to trigger the flattening.
 */
export function flattened(text: string): string {
  return text.charCodeAt(0) >= 0 ? text : '';
}
