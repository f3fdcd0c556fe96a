// Runs every property test with a new seed, for 30 seconds a property: npm run fuzz [-- SECONDS]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ROOT } from './layout';

const jest = require.resolve('jest/bin/jest');
const all = spawnSync(process.execPath, [jest, '--listTests'], { cwd: ROOT, encoding: 'utf8' }).stdout;
const files = all.split('\n').filter((file) => file && readFileSync(file, 'utf8').includes('checkProperty('));

const { status } = spawnSync(process.execPath, [jest, '--testTimeout=3600000', '--runTestsByPath', ...files], {
  cwd: ROOT,
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SECONDS: process.argv[2] ?? '30' },
});
process.exitCode = status ?? 1;
