// Captures one stack frame and reads its line, as cheaply as V8 allows a library that leaves Error as it found it.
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

function run(count: number): void {
  for (let i = 0; i < count; i++) lineOfCaller();
}

void takeTurns((count) => timed(() => run(count)));
