// Runs all tests but the slow kinds: property tests, and those that start a process or a server.
//   npm run test:fast [-- JEST ARGUMENTS]
import fs from 'node:fs';
import path from 'node:path';
import { listTests, runJest } from './run-jest';

const SLOW_MODULE =
  /^(node:(child_process|worker_threads|net|https?)|@decaflog\/(test-support\/(child|hosts|http-server)|core\/testing))$/;

/** Whether `file` imports one of those, itself or through a fixture or helper. */
function isSlow(file: string): boolean {
  const imports = Array.from(fs.readFileSync(file, 'utf8').matchAll(/ from '([^']+)';$/gm), (match) => match[1]!);
  return imports.some((id) => {
    const target = path.resolve(file, '..', `${id}.ts`);
    const isHelper = id.startsWith('.') && /[\\/](fixtures|test-support|conformance|bench)[\\/]/.test(target);
    return SLOW_MODULE.test(id) || (isHelper && fs.existsSync(target) && isSlow(target));
  });
}

const files = listTests().filter((file) => !file.endsWith('.property.test.ts') && !isSlow(file));
runJest(['--maxWorkers=100%', ...process.argv.slice(2), '--runTestsByPath', ...files]);
