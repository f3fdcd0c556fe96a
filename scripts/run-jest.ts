import { execFileSync, spawnSync } from 'node:child_process';
import { ROOT } from './layout';

const JEST = require.resolve('jest/bin/jest');

/** The paths of all test files. */
export const listTests = (): string[] =>
  JSON.parse(
    execFileSync(process.execPath, [JEST, '--listTests', '--json'], { cwd: ROOT, encoding: 'utf8' }),
  ) as string[];

/** Runs Jest with these arguments and further environment variables, and makes its exit code ours. */
export function runJest(args: readonly string[], env?: NodeJS.ProcessEnv): void {
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } } as const;
  process.exitCode = spawnSync(process.execPath, [JEST, ...args], options).status ?? 1;
}
