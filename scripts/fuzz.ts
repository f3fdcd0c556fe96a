// Runs every property test with a new seed, for 30 seconds a property: npm run fuzz [-- SECONDS]
import { readFileSync } from 'node:fs';
import { listTests, runJest } from './run-jest';

const files = listTests().filter((file) => readFileSync(file, 'utf8').includes('checkProperty('));
runJest(['--testTimeout=3600000', '--runTestsByPath', ...files], { FUZZ_SECONDS: process.argv[2] ?? '30' });
