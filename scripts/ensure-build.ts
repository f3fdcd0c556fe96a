// Jest's global setup. Many tests start processes that load dist/, so every run, also one in watch mode or from an
// editor, first rebuilds it if the source has changed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isBuildCurrent } from './build-stamp';
import { CACHE, ROOT } from './layout';

/** Holds the id of the process that is building. Saving a file can start a run in an editor and in a terminal at once. */
const LOCK = path.join(CACHE, 'build-lock');

function tryLock(): boolean {
  try {
    fs.writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(fs.readFileSync(LOCK, 'utf8')) || process.pid, 0);
  } catch {
    fs.rmSync(LOCK, { force: true });
  }
  return false;
}

/** Runs the build in a process of its own. It prints to standard error, since Jest's standard output may be a JSON report. */
export function runBuild(...args: string[]): void {
  const tsNode = require.resolve('ts-node/dist/bin');
  execFileSync(process.execPath, [tsNode, 'scripts/build.ts', ...args], { cwd: ROOT, stdio: ['ignore', 2, 2] });
}

export default async function ensureBuild(): Promise<void> {
  if (isBuildCurrent()) return;
  fs.mkdirSync(CACHE, { recursive: true });
  while (!tryLock()) await setTimeout(100);
  try {
    if (!isBuildCurrent()) runBuild();
  } finally {
    fs.rmSync(LOCK, { force: true });
  }
}
