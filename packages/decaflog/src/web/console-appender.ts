import { Level, renderStackTrace, toText, type Appender, type LogEvent } from '@decaflog/core';

/** Browser consoles and hosting platforms classify a line by the console method, and add the time themselves. */
function methodFor(level: Level): 'error' | 'warn' | 'info' | 'debug' {
  if (level.isMoreSpecificThan(Level.ERROR)) return 'error';
  if (level.isMoreSpecificThan(Level.WARN)) return 'warn';
  return level.isMoreSpecificThan(Level.INFO) ? 'info' : 'debug';
}

function format({ level, loggerName, marker, text, contextData, contextStack, thrown }: LogEvent): string {
  const entries = contextData.keys.map((key) => `${key}=${toText(contextData.get(key))}`);
  const parts = [
    level.name.padEnd(5),
    loggerName,
    marker && `[${marker.name}]`,
    '-',
    text,
    entries.length > 0 && `{${entries.join(', ')}}`,
    contextStack.length > 0 && `[${contextStack.join(', ')}]`,
  ];
  return parts.filter(Boolean).join(' ') + (thrown ? `\n${traceOf(thrown)}` : '');
}

/**
 * The error is printed as a string, because a console would show every object attached to it, including credentials.
 */
function traceOf(error: Error): string {
  const trace = renderStackTrace(error).trimEnd();
  if (trace.includes('\n\tat ') || typeof error.stack !== 'string') return trace;
  // Firefox and Safari write a frame as `name@location`, which `renderStackTrace` does not recognise.
  const frames = error.stack.split('\n').filter((line) => /@.*:\d+$/.test(line));
  const [heading, ...causes] = trace.split(/\n(?=Caused by: |\tSuppressed: )/);
  return [heading, ...frames.map((frame) => `\tat ${frame}`), ...causes].join('\n');
}

export const consoleAppender = {
  layout: { format },
  append: (event) => console[methodFor(event.level)](format(event)),
} satisfies Appender;
