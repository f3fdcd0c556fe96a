/** Returns `; did you mean "x"?` with the candidate that is most similar to `name`, or `''` if none is similar. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = name.trim().toLowerCase().slice(0, 100);
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const overlaps =
      Math.min(known.length, wanted.length) > 3 && (known.startsWith(wanted) || wanted.startsWith(known));
    const distance = Math.min(editDistance(wanted, known), overlaps ? 2 : Infinity);
    if (distance < least && distance < wanted.length) [best, least] = [candidate, distance];
  }
  return best === undefined ? '' : `; did you mean "${best}"?`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++)
      next[j] = Math.min(row[j]! + 1, next[j - 1]! + 1, row[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1));
    row = next;
  }
  return row[b.length]!;
}
