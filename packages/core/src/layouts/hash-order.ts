function spreadHash(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0;
  return hash ^ (hash >>> 16);
}

/** The order in which a Java HashMap made with `capacity` lists these keys. Some of Log4j's layouts print in it. */
export function inHashOrder(keys: readonly string[], capacity = keys.length): readonly string[] {
  if (keys.length < 2) return keys;
  let buckets = 1;
  while (buckets < capacity || keys.length > buckets * 0.75) buckets *= 2;
  return keys
    .map((key) => ({ key, bucket: spreadHash(key) & (buckets - 1) }))
    .sort((a, b) => a.bucket - b.bucket)
    .map(({ key }) => key);
}
