/** Shortens dotted names as the option of `%c` and `%C` says: `2`, `-1`, `1.`, `1~.`, `1.2*` and so on. */
export function compileAbbreviator(option = ''): (name: string) => string {
  const precision = option.trim();
  if (!precision) return (name) => name;
  if (/^1\.[1-9]\d*\*$/.test(precision)) return keepLastWhole(Number(precision.slice(2, -1)));
  if (/^-\d+$/.test(precision)) return dropFirst(-Number(precision));
  if (/^\d+$/.test(precision)) return keepLast(Math.max(Number(precision), 1));
  return shortenEach(precision);
}

const keepLast = (count: number) => (name: string) => {
  // A dot at the very end does not count as a separator.
  const parts = name.slice(0, -1).split('.');
  return parts.slice(-count).join('.') + name.slice(-1);
};

const dropFirst = (count: number) => (name: string) => {
  const parts = name.split('.');
  return count < parts.length ? parts.slice(count).join('.') : name;
};

const keepLastWhole = (count: number) => (name: string) => {
  const words = name.split('.').filter(Boolean);
  if (count >= words.length) return name;
  return words.map((word, index) => (index < words.length - count ? word[0] : word)).join('.');
};

/** Each rule gives a length and a character that marks the cut. The last rule applies to all remaining parts. */
function shortenEach(precision: string): (name: string) => string {
  const rules = precision
    .replace(/\.$/, '')
    .split('.')
    .map((rule) => {
      const [, length, mark = ''] = /^([*\d]?)(.?)/s.exec(rule)!;
      return { length: length === '*' ? Infinity : Number(length), mark };
    });
  return (name) =>
    name
      .split('.')
      .map((part, index, parts) => {
        const { length, mark } = rules[Math.min(index, rules.length - 1)]!;
        return index < parts.length - 1 && part.length > length ? part.slice(0, length) + mark : part;
      })
      .join('.');
}
