import { stringHash } from '../text/java-hash';

function spreadHash(key: string): number {
  const hash = stringHash(key);
  return hash ^ (hash >>> 16);
}

/**
 * Sorts keys in the iteration order of a Java HashMap, which is the order in which some Log4j layouts print them. The
 * default capacity is that of a copied map on JDK 17. Keys that share a bucket keep their order.
 */
export function inHashOrder(keys: readonly string[], capacity = Math.floor(keys.length / 0.75) + 1): readonly string[] {
  if (keys.length < 2) return keys;
  let buckets = 1;
  while (buckets < capacity || keys.length > buckets * 0.75) buckets *= 2;
  return keys
    .map((key) => ({ key, bucket: spreadHash(key) & (buckets - 1) }))
    .sort((a, b) => a.bucket - b.bucket)
    .map(({ key }) => key);
}
