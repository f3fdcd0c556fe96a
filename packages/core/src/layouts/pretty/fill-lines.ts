import { widthOf } from './styles';

/** Joins the items with spaces into as few lines of `width` as possible. An item that is too wide gets its own line. */
export function fillLines(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let used = 0;
  for (const item of items) {
    const itemWidth = widthOf(item);
    if (lines.length > 0 && used + 1 + itemWidth <= width) {
      lines[lines.length - 1] += ` ${item}`;
      used += 1 + itemWidth;
    } else {
      lines.push(item);
      used = itemWidth;
    }
  }
  return lines;
}

export const INDENT = '  ';

export const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);
