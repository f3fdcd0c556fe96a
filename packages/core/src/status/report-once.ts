import { status } from './status-logger';

/** How many different messages of one level are given. Texts that are built at run time could give them without end. */
const MAX_MESSAGES = 100;

function once(report: (message: string) => void): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (given.size >= MAX_MESSAGES || given.has(message)) return;
    given.add(message);
    report(message);
    if (given.size === MAX_MESSAGES) report(`That makes ${MAX_MESSAGES} such messages; no further ones are given`);
  };
}

/** Gives a warning the first time only, since what one logging call does wrong the next will too. */
export const warnOnce = once((message) => status.warn(message));

/** The same for an error. */
export const errorOnce = once((message) => status.error(message));
