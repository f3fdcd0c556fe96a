import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BENCH } from './workspace';

export interface Log4j {
  readonly classPath: string;
  readonly javaVersion: string;
}

/** Fetches Log4j with Maven and compiles Lines.java into `folder`. Returns undefined without a JDK and Maven. */
export function buildLog4j(folder: string): Log4j | undefined {
  if (['javac', 'mvn'].some((tool) => spawnSync(tool, ['-version']).status !== 0)) return undefined;
  const run = (tool: string, ...args: string[]): string => execFileSync(tool, args, { encoding: 'utf8' });
  const [sources, list] = [path.join(BENCH, 'log4j'), path.join(folder, 'jars.txt')];
  run('mvn', '-q', '-B', '-f', sources, 'dependency:build-classpath', `-Dmdep.outputFile=${list}`);
  const jars = fs.readFileSync(list, 'utf8').trim();
  run('javac', '-proc:none', '-nowarn', '-cp', jars, '-d', folder, path.join(sources, 'Lines.java'));
  return { classPath: folder + path.delimiter + jars, javaVersion: run('java', '--version').split('\n')[0]! };
}
