import { buildSync } from 'esbuild';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { devDependencies } from '../../package.json';

export const BENCH = path.resolve(__dirname, '../..');
export const ROOT = path.resolve(BENCH, '../..');

const PROGRAMS = ['lines', 'capture', 'service', 'start-up', 'rollover', 'scaling'] as const;
export type Program = (typeof PROGRAMS)[number];

/** A temporary project with the measured programs compiled to JavaScript, in which `decaflog` is the built package. */
export class Workspace {
  readonly #root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decaflog-bench-')));

  constructor() {
    for (const name of ['decaflog', ...Object.keys(devDependencies)]) {
      const link = path.join(this.#root, 'node_modules', name);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(name === 'decaflog' ? ROOT : path.join(BENCH, 'node_modules', name), link, 'junction');
    }
    buildSync({
      entryPoints: PROGRAMS.map((name) => path.join(BENCH, 'src/programs', `${name}.ts`)),
      outdir: this.#root,
      bundle: true,
      platform: 'node',
      packages: 'external',
      // The repository's tsconfig would resolve `decaflog` to the source instead.
      tsconfigRaw: {},
    });
  }

  /** The arguments with which Node runs `program`. */
  command(program: Program, job: object): string[] {
    return [path.join(this.#root, `${program}.js`), JSON.stringify(job)];
  }

  /** Creates a working directory, with `configuration` as its log4j2.xml. */
  folder(configuration?: string): string {
    const folder = fs.mkdtempSync(path.join(this.#root, 'run-'));
    if (configuration) fs.writeFileSync(path.join(folder, 'log4j2.xml'), configuration);
    return folder;
  }

  remove(): void {
    fs.rmSync(this.#root, { recursive: true, force: true });
  }
}
