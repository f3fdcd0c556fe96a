import { status } from './status-logger';

/**
 * The limit on distinct messages for each level. Strings built at run time could otherwise produce endless messages.
 */
const MAX_MESSAGES = 100;

function once(report: (message: string) => void): (message: string) => void {
  const reported = new Set<string>();
  return (message) => {
    if (reported.size >= MAX_MESSAGES || reported.has(message)) return;
    reported.add(message);
    report(message);
    if (reported.size === MAX_MESSAGES) report(`That makes ${MAX_MESSAGES} such messages; no further ones are given`);
  };
}

/** Reports each distinct warning only once, because a faulty logging call repeats its mistake every time it runs. */
export const warnOnce = once((message) => status.warn(message));

/** Reports each distinct error only once. */
export const errorOnce = once((message) => status.error(message));
