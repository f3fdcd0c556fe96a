import fs from 'node:fs';
import path from 'node:path';
import { CONTEXT, type Job } from '../programs/job';
import { Child, runOnce } from './child';
import { expectLines } from './count-lines';
import { HttpLoad } from './http-load';
import type { Log4j } from './log4j';
import type { Runner } from './race';
import type { Program, Stage } from './stage';

/** Emptying the files keeps the disk out of the next turn. */
function countAndEmpty(folder: string, { files }: Job, expected: number): void {
  for (const file of files.map((name) => path.join(folder, name))) {
    expectLines([file], expected);
    fs.truncateSync(file);
  }
}

function looping(name: string, child: Child, folder: string, job: Job): Runner {
  return {
    name,
    async turn(count) {
      const nanos = await child.ask(count);
      countAndEmpty(folder, job, job.disabled ? 0 : count);
      return nanos;
    },
    end: () => child.end(),
  };
}

export function nodeLoop(stage: Stage, name: string, job: Job, xml?: string, program: Program = 'lines'): Runner {
  const folder = stage.folder(xml);
  return looping(name, new Child(process.execPath, stage.command(program, job), folder), folder, job);
}

export function log4jLoop(stage: Stage, { classPath }: Log4j, job: Job, xml: string): Runner {
  const folder = stage.folder(xml);
  const context = job.inContext ? Object.entries(CONTEXT).flat() : [];
  const args = ['-cp', classPath, '-Dlog4j2.configurationFile=log4j2.xml', 'Lines', `${job.loggers}`, ...context];
  return { ...looping('Log4j', new Child('java', args, folder), folder, job), warmsSlowly: 6 };
}

export function service(stage: Stage, name: string, job: Job, xml?: string): Runner {
  const folder = stage.folder(xml);
  const child = new Child(process.execPath, stage.command('service', job), folder);
  let load: HttpLoad | undefined;
  return {
    name,
    warmsSlowly: 10,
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
 * A new process and folder for each turn. The program writes under logs/ and prints its time, and then the number
 * of lines if that is not known beforehand.
 */
export function freshProcess(stage: Stage, name: string, command: string[], xml: string, lines?: number): Runner {
  return {
    name,
    cold: true,
    async turn() {
      const folder = stage.folder(xml);
      const [nanos, written] = runOnce(command, folder);
      const logs = fs.readdirSync(path.join(folder, 'logs')).filter((file) => /\.log(\.gz)?$/.test(file));
      const files = logs.map((file) => path.join(folder, 'logs', file));
      expectLines(files, lines ?? written!);
      fs.rmSync(folder, { recursive: true });
      return nanos!;
    },
  };
}
