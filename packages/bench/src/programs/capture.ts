// Captures one stack frame and reads its line, as cheaply as V8 allows a library that leaves Error as it found it.
import { callsOn } from './contenders/contender';
import { readJob } from './job';
import { takeTurns, timed } from './turns';

const holder: { stack?: NodeJS.CallSite[] } = {};
const rawFrames = (_: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

function lineOfCaller(): number | null {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = rawFrames;
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(holder, lineOfCaller);
  const frame = holder.stack![0]!;
  Error.prepareStackTrace = prepareStackTrace;
  Error.stackTraceLimit = stackTraceLimit;
  return frame.getLineNumber();
}

function bare(count: number): void {
  for (let i = 0; i < count; i++) lineOfCaller();
}

// V8 charges more for a larger calling function, so a wide job captures at the loggers' own call sites.
const job = readJob();
const log = { debug: lineOfCaller, info: lineOfCaller, warn: lineOfCaller, error: lineOfCaller };
const loggers = Array.from({ length: job.loggers }, () => log);
const run = job.loggers > 1 ? callsOn(loggers, job, '{}') : bare;

void takeTurns((count) => timed(() => run(count)));
