import fc from 'fast-check';

const fuzzRuns = Number(process.env.FUZZ_RUNS);

/** Checks a property: seeded and quick, or long and with a new seed under `npm run fuzz`. */
export function checkProperty<T>(property: fc.IProperty<T>, numRuns = 200): void {
  fc.assert(property, fuzzRuns ? { numRuns: fuzzRuns } : { seed: 20240306, numRuns });
}
