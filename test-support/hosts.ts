// Frameworks and runtimes that are too large to install for every `npm test`. `.ci/run` tests against them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** `describe` if DECAFLOG_TEST_HOSTS=1. Otherwise it says what is left out. */
export function describeHost(name: string): jest.Describe {
  if (process.env.DECAFLOG_TEST_HOSTS === '1') return describe;
  fs.writeSync(2, `Left out: the tests inside ${name}. DECAFLOG_TEST_HOSTS=1 installs it and runs them.\n`);
  return describe.skip;
}

/** Installs these packages, each given as `name@version`, unless an earlier run has. Returns their node_modules. */
export function installHost(...packages: string[]): string {
  const folder = path.join(os.homedir(), '.cache/decaflog/hosts', packages.join('+').replaceAll('/', '-'));
  const done = path.join(folder, 'installed');
  if (!fs.existsSync(done)) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
    execFileSync('npm', ['install', '--silent', '--no-audit', '--no-fund', ...packages], { cwd: folder });
    // Written last, so that an interrupted install is done again.
    fs.writeFileSync(done, '');
  }
  return path.join(folder, 'node_modules');
}
