import fc from 'fast-check';

const fuzzMillis = Number(process.env.FUZZ_SECONDS) * 1000;

/** Checks a property: seeded and quick, or under `npm run fuzz` with a new seed for as long as that allows. */
export function checkProperty<T>(property: fc.IProperty<T>, numRuns = 200): void {
  fc.assert(
    property,
    fuzzMillis ? { numRuns: 10_000_000, interruptAfterTimeLimit: fuzzMillis } : { seed: 20240306, numRuns },
  );
}
