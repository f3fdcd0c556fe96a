// Writes plugin-names.txt from the jars of Log4j and of each vendor. It needs a JDK and Maven.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildFolder, buildReference, VENDORS, withVendor } from './build-reference';

const PACKAGE = path.resolve(__dirname, '../..');

const reference = buildReference();
const { classPath: common } = buildFolder(path.join(PACKAGE, 'plugin-names'), reference.classPath);

/** In a Maven repository, a jar is in ARTIFACT/VERSION/. */
const artifactOf = (jar: string): string => path.basename(path.resolve(jar, '../..'));

const recorded = new Set<string>();
const lines: string[] = [];
// Each vendor gets a JVM of its own, because their libraries may conflict.
for (const vendor of [undefined, ...fs.readdirSync(VENDORS)]) {
  const { classPath } = withVendor({ ...reference, classPath: common }, vendor);
  const jars = [...new Set(classPath)].filter((entry) => entry.endsWith('.jar') && !recorded.has(artifactOf(entry)));
  for (const jar of jars) recorded.add(artifactOf(jar));
  const args = ['-cp', classPath.join(':'), 'PluginNames', ...jars.flatMap((jar) => [artifactOf(jar), jar])];
  lines.push(...execFileSync('java', args, { encoding: 'utf8' }).split('\n').filter(Boolean));
}
fs.writeFileSync(path.join(PACKAGE, 'plugin-names.txt'), `${lines.sort().join('\n')}\n`);
