import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const SOURCES = path.resolve(__dirname, '../../log4j');
const CACHE = path.resolve(__dirname, '../../../../node_modules/.cache/decaflog-conformance');

export interface Reference {
  readonly javaHome: string;
  readonly classPath: readonly string[];
  /** The library that stops the wall clock. */
  readonly clock: string;
}

function run(command: string, args: string[]): string {
  try {
    return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    const { code, stdout, stderr } = error as { code?: string; stdout?: string; stderr?: string };
    const problem = code === 'ENOENT' ? 'is not on the PATH' : `failed:\n${stdout}${stderr}`;
    throw new Error(`Recording needs ${command}, which ${problem}`, { cause: error });
  }
}

/** Fetches Log4j with Maven and compiles the files in log4j/, unless that is done for their present content. */
export function buildReference(): Reference {
  run('bwrap', ['--version']);
  const sources = fs.readdirSync(SOURCES).map((name) => path.join(SOURCES, name));
  const hash = sources.reduce((sum, file) => sum.update(fs.readFileSync(file)), createHash('sha256'));
  const folder = path.join(CACHE, hash.digest('hex').slice(0, 12));
  const [jars, classes, clock] = [`${folder}/jars.txt`, `${folder}/classes`, `${folder}/clock.so`];

  // The clock is built last, so that it marks a finished build.
  if (!fs.existsSync(clock)) {
    fs.mkdirSync(classes, { recursive: true });
    run('mvn', ['-q', '-B', '-f', `${SOURCES}/pom.xml`, 'dependency:build-classpath', `-Dmdep.outputFile=${jars}`]);
    const java = sources.filter((file) => file.endsWith('.java'));
    run('javac', ['-proc:none', '-nowarn', '-cp', fs.readFileSync(jars, 'utf8').trim(), '-d', classes, ...java]);
    run('cc', ['-shared', '-fPIC', '-O1', '-o', clock, `${SOURCES}/clock.c`]);
  }
  const javac = fs.realpathSync(run('sh', ['-c', 'command -v javac']).trim());
  const classPath = [classes, ...fs.readFileSync(jars, 'utf8').trim().split(':')];
  return { javaHome: path.resolve(javac, '../..'), classPath, clock };
}
