import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { devDependencies } from '../../package.json';
import type { Log4j } from '../measure/log4j';
import { ROOT } from '../measure/workspace';
import { chart } from './chart';
import type { Result } from './results';
import { tables } from './tables';

export const PAGE = path.join(ROOT, 'docs/performance.md');

function machine(log4j: Log4j | undefined): string {
  const versions = Object.entries(devDependencies).map(([name, version]) => `${name} ${version}`);
  return [
    `- ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()} on ${os.arch()}`,
    `- Node ${process.versions.node}; ${versions.join(', ')}`,
    ...(log4j ? [`- Log4j 2.26.1 on ${log4j.javaVersion}`] : []),
  ].join('\n');
}

/** Puts each generated table or list between `<!-- bench: NAME -->` and `<!-- bench end -->`. */
export function fillPage(page: string, results: readonly Result[], log4j?: Log4j): string {
  const parts: Record<string, string> = { ...tables(results), machine: machine(log4j) };
  const marker = /(<!-- bench: (\w+) -->).*?(<!-- bench end -->)/gs;
  return page.replace(marker, (_, start, name: string, end) => `${start}\n\n${parts[name]}\n\n${end}`);
}

export async function writePage(results: readonly Result[], log4j: Log4j | undefined): Promise<void> {
  const prettier = require('prettier') as typeof import('prettier');
  const page = fillPage(fs.readFileSync(PAGE, 'utf8'), results, log4j);
  fs.writeFileSync(PAGE, await prettier.format(page, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE }));
  const charted = results.filter(({ section, wide }) => section === 'lines' && !wide);
  fs.writeFileSync(PAGE.replace(/md$/, 'svg'), chart(charted));
}
