import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { SPRING_FOLDER, SPRING_RUNS, withoutPid } from './spring-boot-runs';

const recorded = JSON.parse(fs.readFileSync(path.join(SPRING_FOLDER, 'recorded.json'), 'utf8')) as Record<
  string,
  string[]
>;

test.each(Object.entries(SPRING_RUNS))('writes what Spring Boot writes with %s', async (name, { args = [], env }) => {
  const folder = scratch();
  fs.cpSync(path.join(SPRING_FOLDER, 'app'), folder, { recursive: true });
  const { stdout, stderr } = await runNode(folder, ['app.cjs', ...args], { env });
  expect([withoutPid(stdout).split('\n'), stderr]).toEqual([recorded[name], '']);
});
