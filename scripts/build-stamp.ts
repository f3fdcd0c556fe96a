// Records which source dist/ was built from, so that the tests can tell when it is out of date.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, DIST, ROOT } from './layout';

const STAMP = path.join(CACHE, 'build-stamp');

const isSource = (file: string): boolean => file.endsWith('.ts') && !file.endsWith('.test.ts');

function filesUnder(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.map((name) => path.join(folder, name)).sort();
}

/** A hash of everything that the build reads. Contents count, not times, so switching branches is noticed too. */
function hashSources(): string {
  const packages = fs.readdirSync(path.join(ROOT, 'packages')).map((name) => `packages/${name}/src`);
  const files = [
    ...[...packages, 'scripts'].flatMap((folder) => filesUnder(path.join(ROOT, folder))).filter(isSource),
    ...['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'].map((name) => path.join(ROOT, name)),
  ];
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(fs.readFileSync(file));
  return hash.digest('hex');
}

/** The runtime's modification time shows whether dist/ was deleted or replaced since. */
const stampFor = (sources: string): string =>
  `${sources} ${fs.statSync(path.join(DIST, 'runtime.cjs'), { throwIfNoEntry: false })?.mtimeMs}`;

export const isBuildCurrent = (): boolean =>
  fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === stampFor(hashSources());

/** Runs `build`, and records the source as it was before. A build that fails leaves no record. */
export async function withStamp(build: () => Promise<void>): Promise<void> {
  const sources = hashSources();
  fs.rmSync(STAMP, { force: true });
  await build();
  fs.mkdirSync(CACHE, { recursive: true });
  fs.writeFileSync(STAMP, stampFor(sources));
}
