// Runs every property test with a new seed and many more cases: npm run fuzz [-- RUNS]
import { spawnSync } from 'node:child_process';
import { ROOT } from './layout';

const FUZZ_RUNS = process.argv[2] ?? '20000';
const jest = [require.resolve('jest/bin/jest'), '--testTimeout=3600000', 'property.test'];
const { status } = spawnSync(process.execPath, jest, {
  cwd: ROOT,
  stdio: 'inherit',
  env: { ...process.env, FUZZ_RUNS },
});
process.exitCode = status ?? 1;
