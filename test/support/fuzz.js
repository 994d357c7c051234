import fc from 'fast-check';

const { FUZZ_RUNS, FUZZ_SEED } = process.env;

/** Checks a property `runs` times with a fixed seed. FUZZ_RUNS and FUZZ_SEED override both, for longer searches. */
export const check = (property, runs) =>
  fc.assert(property, { numRuns: Number(FUZZ_RUNS ?? runs), seed: Number(FUZZ_SEED ?? 1) });
