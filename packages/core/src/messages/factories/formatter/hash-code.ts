import { combineHashes, stringHash } from '../../../text/java-hash';
import { toText } from '../../../values/to-text';
import { millisOf } from './format-date';
import { bitsOf, isInt, isLong } from './java-numbers';

const ofLong = (bits: bigint): number => Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));

/**
 * What `hashCode()` returns for the equivalent Java value. An object with no equivalent is hashed by its string form.
 */
export function hashCode(value: unknown): number {
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'number') return isInt(value) ? value : ofLong(isLong(value) ? BigInt(value) : bitsOf(value));
  if (typeof value === 'bigint') {
    const words: number[] = [];
    for (let rest = value < 0 ? -value : value; rest > 0; rest >>= 32n) words.push(Number(BigInt.asIntN(32, rest)));
    return Math.imul(combineHashes(0, words.reverse()), value < 0 ? -1 : 1);
  }
  const millis = millisOf(value);
  if (millis !== undefined) return ofLong(BigInt(millis));
  return stringHash(toText(value));
}
