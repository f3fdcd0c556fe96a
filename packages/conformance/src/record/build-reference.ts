import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const SOURCES = path.resolve(__dirname, '../../log4j');
export const VENDORS = path.resolve(__dirname, '../../vendors');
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

/** Fetches the jars that `source`/pom.xml names and compiles the folder, unless that is done for its present content. */
export function buildFolder(source: string, otherJars: readonly string[]): { output: string; classPath: string[] } {
  const files = fs.readdirSync(source).map((name) => path.join(source, name));
  const hash = files.reduce((sum, file) => sum.update(fs.readFileSync(file)), createHash('sha256'));
  const output = path.join(CACHE, hash.digest('hex').slice(0, 12));
  const [jarList, classes, finished] = [`${output}/jars.txt`, `${output}/classes`, `${output}/finished`];
  const classPath = (): string[] => [classes, ...fs.readFileSync(jarList, 'utf8').trim().split(':'), ...otherJars];

  if (!fs.existsSync(finished)) {
    fs.mkdirSync(classes, { recursive: true });
    run('mvn', ['-q', '-B', '-f', `${source}/pom.xml`, 'dependency:build-classpath', `-Dmdep.outputFile=${jarList}`]);
    const java = files.filter((file) => file.endsWith('.java'));
    if (java.length > 0) run('javac', ['-proc:none', '-nowarn', '-cp', classPath().join(':'), '-d', classes, ...java]);
    for (const file of files.filter((each) => each.endsWith('.c')))
      run('cc', ['-shared', '-fPIC', '-O1', '-o', `${output}/${path.basename(file, '.c')}.so`, file]);
    fs.writeFileSync(finished, '');
  }
  return { output, classPath: classPath() };
}

/** Builds Log4j's side from the files in log4j/. */
export function buildReference(): Reference {
  run('bwrap', ['--version']);
  const { output, classPath } = buildFolder(SOURCES, []);
  const javac = fs.realpathSync(run('sh', ['-c', 'command -v javac']).trim());
  return { javaHome: path.resolve(javac, '../..'), classPath, clock: `${output}/clock.so` };
}

/** Adds the libraries of a folder in vendors/. They come first on the class path, so their versions win. */
export function withVendor(reference: Reference, vendor: string | undefined): Reference {
  if (vendor === undefined) return reference;
  return { ...reference, classPath: buildFolder(path.join(VENDORS, vendor), reference.classPath).classPath };
}
