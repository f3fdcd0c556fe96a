import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { CONTEXT, type Job } from '../programs/job';
import { Child, runOnce } from './child';
import { expectLines, linesIn } from './count-lines';
import { HttpLoad } from './http-load';
import type { Log4j } from './log4j';
import type { Runner } from './rounds';
import type { Program, Workspace } from './workspace';

/** Checks the line counts, then empties the files so that writing them to disk does not slow down the next turn. */
function countAndEmpty(folder: string, { files }: Job, expected: number): void {
  for (const file of files.map((name) => path.join(folder, name))) {
    expectLines([file], expected);
    fs.truncateSync(file);
  }
}

/** The process that reads the pipe may be a little behind the one that writes to it. */
async function waitForLines(file: string, expected: number): Promise<void> {
  for (let tries = 0; tries < 500 && !(fs.existsSync(file) && linesIn(file) >= expected); tries++) await setTimeout(10);
}

function loopRunner(name: string, child: Child, folder: string, job: Job): Runner {
  return {
    name,
    async turn(count) {
      const nanos = await child.ask(count);
      if (job.toPipe) await waitForLines(path.join(folder, job.files[0]!), count);
      countAndEmpty(folder, job, job.disabled || job.held || job.sampledOut ? 0 : count);
      return nanos;
    },
    end: () => child.end(),
  };
}

export function nodeLoop(
  workspace: Workspace,
  name: string,
  job: Job,
  xml?: string,
  program: Program = 'lines',
): Runner {
  const folder = workspace.folder(xml);
  const args = [...(job.transformed ? ['--import', 'decaflog/locations'] : []), ...workspace.command(program, job)];
  // A shell makes a real pipe, whereas Node gives a child process a socket. The program answers on descriptor 3.
  const child = job.toPipe
    ? new Child('sh', ['-c', `{ "$@" | cat >> ${job.files[0]}; } 3>&1`, 'sh', process.execPath, ...args], folder)
    : new Child(process.execPath, args, folder);
  // V8 takes longer to optimise the mix's many functions.
  return { ...loopRunner(name, child, folder, job), warmUpFactor: job.call === 'mix' ? 4 : 1 };
}

export function log4jLoop(workspace: Workspace, { classPath }: Log4j, job: Job, xml: string): Runner {
  const folder = workspace.folder(xml);
  const context = job.inContext ? Object.entries(CONTEXT).flat() : [];
  const args = ['-cp', classPath, '-Dlog4j2.configurationFile=log4j2.xml', 'Lines', `${job.loggers}`, ...context];
  return { ...loopRunner('Log4j', new Child('java', args, folder), folder, job), warmUpFactor: 6 };
}

export function service(workspace: Workspace, name: string, job: Job, xml?: string): Runner {
  const folder = workspace.folder(xml);
  const child = new Child(process.execPath, workspace.command('service', job), folder);
  let load: HttpLoad | undefined;
  return {
    name,
    warmUpFactor: 10,
    async turn(count) {
      load ??= new HttpLoad(await child.read());
      const start = await child.ask(0);
      await load.send(count);
      const nanos = (await child.ask(0)) - start;
      countAndEmpty(folder, job, 3 * count);
      return nanos;
    },
    end() {
      load?.close();
      return child.end();
    },
  };
}

/**
 * A runner that uses a new process and folder for each turn. The program writes its logs under logs/ and prints its
 * elapsed time. If `lines` is not given, it also prints the number of lines that it logged.
 */
export function freshProcess(
  workspace: Workspace,
  name: string,
  command: string[],
  xml: string,
  lines?: number,
): Runner {
  return {
    name,
    cold: true,
    async turn() {
      const folder = workspace.folder(xml);
      const [nanos, written] = runOnce(command, folder);
      const logs = fs.readdirSync(path.join(folder, 'logs')).filter((file) => /\.log(\.gz)?$/.test(file));
      const files = logs.map((file) => path.join(folder, 'logs', file));
      expectLines(files, lines ?? written!);
      fs.rmSync(folder, { recursive: true });
      return nanos!;
    },
  };
}
