/**
 * V8 keeps a concatenation as a tree and walks it on each write, until something reads its characters.
 * Reading one does it several times quicker than a regular expression would.
 */
export function flattened(text: string): string {
  return text.charCodeAt(0) >= 0 ? text : '';
}
