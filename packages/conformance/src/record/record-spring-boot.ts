// Writes spring-boot/recorded.json from a real Spring Boot application. It needs a JDK and Maven.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SPRING_FOLDER, SPRING_RUNS, withoutPid } from '../spring-boot-runs';

const build = fs.mkdtempSync(path.join(os.tmpdir(), 'decaflog-record-'));
try {
  const [pom, source] = [path.join(SPRING_FOLDER, 'pom.xml'), path.join(SPRING_FOLDER, 'App.java')];
  execFileSync('mvn', ['-B', '-q', '-f', pom, 'dependency:copy-dependencies', `-DoutputDirectory=${build}`]);
  const classPath = [build, `${build}/*`, 'src/main/resources'].join(path.delimiter);
  execFileSync('javac', ['-proc:none', '-cp', classPath, '-d', build, source]);
  const outputs = Object.entries(SPRING_RUNS).map(([name, { args = [], env }]) => {
    const options = { cwd: path.join(SPRING_FOLDER, 'app'), env: { ...process.env, ...env } };
    return [name, withoutPid(String(execFileSync('java', ['-cp', classPath, 'App', ...args], options))).split('\n')];
  });
  const recorded = JSON.stringify(Object.fromEntries(outputs), undefined, 2);
  fs.writeFileSync(path.join(SPRING_FOLDER, 'recorded.json'), `${recorded}\n`);
} finally {
  fs.rmSync(build, { recursive: true });
}
