// The baseline for %L: the cheapest way to get the caller's line number from V8 while restoring Error's settings.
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

// A capture is slower in a larger calling function, so a wide job captures at the same call sites as the loggers use.
const job = readJob();
const log = { debug: lineOfCaller, info: lineOfCaller, warn: lineOfCaller, error: lineOfCaller };
const loggers = Array.from({ length: job.loggers }, () => log);
const run = job.loggers > 1 ? callsOn(loggers, job, '{}') : bare;

void takeTurns((count) => timed(() => run(count)));
