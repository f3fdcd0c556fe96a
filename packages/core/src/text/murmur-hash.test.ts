import { murmurHash } from './murmur-hash';

// SamplingFilter's choices depend on these values, so they can never change.
test.each([
  ['', 0],
  ['a', 1009084850],
  ['ab', 2613040991],
  ['abc', 3017643002],
  ['test', 3127628307],
  ['hello', 613153351],
  ['é€😀', 693797956],
  ['4bf92f3577b34da6a3ce929d0e0e4736', 1210244996],
])('the hash of %j is %i', (text, hash) => expect(murmurHash(text)).toBe(hash));
