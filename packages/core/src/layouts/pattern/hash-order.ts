/** Entries in the order in which a Java HashMap lists them. Where several match, that decides which one Log4j takes. */
export function inHashOrder<T>(map: ReadonlyMap<string, T>): [string, T][] {
  let buckets = 16;
  while (map.size > buckets * 0.75) buckets *= 2;
  const bucketOf = (key: string): number => {
    let hash = 0;
    for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0;
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return [...map].sort(([a], [b]) => bucketOf(a) - bucketOf(b));
}
