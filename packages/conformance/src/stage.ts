import { spawn, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import { contentOf, toLines, type Outcome } from './outcome';
import { isOnClassPath, type Scenario } from './scenario';

export const HOST_NAME = 'apphost';
const TIME_LIMIT_MILLIS = 100_000;

/** How to start one side. It reads `.run/case.json` and writes `.run/result.json`, both under `root`. */
export type Side = (root: string) => { command: string; args: string[]; options?: SpawnOptions };

/** The environment of a run whose file system starts at `root`. */
export function environmentOf({ config, zone, env }: Scenario, root: string): Record<string, string> {
  const files = config.split(',').map((file) => (isOnClassPath(file) ? file : path.join(root, 'app', file)));
  const HOME = path.join(root, 'home/app');
  return { HOME, LANG: 'C.UTF-8', TZ: zone, LOG4J_CONFIGURATION_FILE: files.join(), ...env };
}

function filesUnder(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return filesUnder(file);
    return entry.isFile() ? [file] : [];
  });
}

/** Fills `root`, and returns the files that are input only. */
function layOut(scenario: Scenario, root: string): Set<string> {
  for (const folder of ['.run', 'app', 'tmp', 'home/app']) fs.mkdirSync(path.join(root, folder), { recursive: true });
  fs.writeFileSync(path.join(root, '.run/case.json'), JSON.stringify(scenario));
  const app = path.join(root, 'app');
  const filter = (file: string): boolean => !['case.json', 'expected.json'].includes(path.basename(file));
  fs.cpSync(scenario.folder, app, { recursive: true, filter });
  const copied = filesUnder(app);
  for (const file of copied) fs.utimesSync(file, new Date(scenario.start), new Date(scenario.start));
  for (const [name, { text, modified }] of Object.entries(scenario.existing)) {
    const file = path.join(app, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, name.endsWith('.gz') ? zlib.gzipSync(text) : text);
    fs.utimesSync(file, new Date(modified), new Date(modified));
  }
  return new Set([...copied, ...scenario.steps.flatMap(({ write }) => (write ? path.join(app, write) : []))]);
}

function capture({ command, args, options }: ReturnType<Side>): Promise<{ stdout: Buffer; stderr: Buffer }> {
  const limit = { timeout: TIME_LIMIT_MILLIS, killSignal: 'SIGKILL' } as const;
  const child = spawn(command, args, { ...options, ...limit, stdio: ['ignore', 'pipe', 'pipe'] });
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout.on('data', (chunk) => stdout.push(chunk));
  child.stderr.on('data', (chunk) => stderr.push(chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      if (code === 0) resolve({ stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) });
      else reject(new Error(`${command} ended with ${code ?? signal}: ${Buffer.concat(stderr).subarray(0, 2000)}`));
    });
  });
}

/** Runs one side of a case in a new folder, and collects what it wrote. In paths, that folder reads as `/`. */
export async function stage(scenario: Scenario, side: Side): Promise<Outcome> {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decaflog-case-')));
  const linesOf = (bytes: Buffer): string[] => toLines(bytes).map((line) => line.replaceAll(root, ''));
  try {
    const input = layOut(scenario, root);
    const { stdout, stderr } = await capture(side(root));
    const result: Outcome = JSON.parse(fs.readFileSync(path.join(root, '.run/result.json'), 'utf8'));
    const files = filesUnder(root)
      .filter((file) => !input.has(file) && !file.startsWith(path.join(root, '.run')))
      .sort()
      .map((file) => [file.slice(root.length).replaceAll(path.sep, '/'), linesOf(contentOf(file))]);
    return {
      stdout: linesOf(stdout),
      stderr: linesOf(stderr),
      files: Object.fromEntries(files),
      answers: result.answers,
      complaints: [...new Set(result.complaints)],
    };
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
