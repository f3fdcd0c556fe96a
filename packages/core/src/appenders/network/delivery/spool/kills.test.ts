import { runNode, startNode, until } from '@decaflog/test-support/child';
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { closePeers, configuration, downPeer } from '../../fixtures/peers';
import { newSpool, pathsIn, program, socket } from './fixtures/spools';

afterEach(closePeers);

const TOTAL = 100_000;
const TURN = 100;

test('100,000 events arrive in order across an outage and 20 kills', async () => {
  const [peer, spool] = [await downPeer(), newSpool()];
  // The program notes each turn that has ended, and the next run repeats only the turn that was cut.
  const folder = program(
    configuration(socket(peer.at, spool)),
    `const fs = require('node:fs');
    const progress = fs.openSync('progress', 'a');
    (async () => {
      for (let next = fs.fstatSync(progress).size * ${TURN}; next < ${TOTAL}; ) {
        for (const end = next + ${TURN}; next < end; next++) log.info('{} {}', next, '.'.repeat(100));
        await new Promise(setImmediate);
        fs.writeSync(progress, '.');
        if (next >= process.argv[2]) console.log('far enough');
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
    })();`,
  );
  const delays = fc.sample(fc.nat(20), { seed: 20240306, numRuns: 20 });
  for (const [run, delay] of delays.entries()) {
    if (run === 12) await peer.up();
    const { child, output, done } = startNode(folder, ['app.js', `${(run + 1) * 4500}`]);
    await until(() => output.stdout || child.exitCode !== null);
    await new Promise((resolve) => setTimeout(resolve, delay));
    child.kill('SIGKILL');
    await done;
  }
  expect((await runNode(folder, ['app.js'])).code).toBe(0);
  await until(peer.finished);

  expect(fs.statSync(path.join(folder, 'progress')).size).toBe(TOTAL / TURN);
  // A kill can cut a line, which the next connection then continues.
  const arrived = [...new Set(Array.from(peer.text().matchAll(/^(\d+) \.{100}$/gm), ([, n]) => Number(n)))];
  expect([arrived.length, arrived.findIndex((number, index) => number !== index)]).toEqual([TOTAL, -1]);
  expect(pathsIn(spool)).toEqual([]);
});

test('memory stays flat while 100,000 events wait, and while they are sent', async () => {
  const [peer, spool] = [await downPeer(), newSpool()];
  const folder = program(
    configuration(socket(peer.at, spool)),
    `const used = [];
    const measure = () => (gc(), used.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers));
    (async () => {
      for (let round = 0; round < 10; round++) {
        logAll(${TOTAL / 10}, '.'.repeat(500));
        await new Promise(setImmediate);
        gc();
        await new Promise(setImmediate);
        measure();
      }
      console.log('logged');
      const timer = setInterval(() => (gc(), setImmediate(measure)), 200);
      await LogManager.shutdown();
      clearInterval(timer);
      console.log(Math.max(...used) - used[0]);
    })();`,
  );
  const { output, done } = startNode(folder, ['--expose-gc', 'app.js']);
  await until(() => output.stdout);
  await peer.up();
  const growth = Number((await done).stdout.split('\n')[1]);
  await until(peer.finished);
  expect(peer.lines().length).toBe(TOTAL);
  // The queue's window is 4 MB, and its buffers take about twice that. Holding all events would take more than 60 MB.
  expect(growth).toBeLessThan(16_000_000);
});
