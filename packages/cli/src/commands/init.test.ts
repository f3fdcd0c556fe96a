import { scratch } from '@decaflog/test-support/scratch';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { decaflog } from '../fixtures/run-command';

test.each(['log4j2.xml', "Ada's files/logging.xml"])('the command that `init %s` suggests works', async (file) => {
  const folder = scratch();
  const command = /^Try it:\n {2}(.*)$/m.exec((await decaflog(folder, ['init', file])).stdout)![1]!;
  const env = { ...process.env, FORCE_COLOR: undefined };
  expect(spawnSync(command, { cwd: folder, env, shell: true, encoding: 'utf8' })).toMatchObject({
    stdout: expect.stringMatching(/^[\d:.]+ INFO {2}app +Hello {2}orderId=7\n$/),
    stderr: '',
  });
  expect(fs.readFileSync(path.join(folder, 'logs/app.log'), 'utf8')).toMatch(/ INFO {2}app - Hello \{orderId=7\}\n$/);
});
