import { reportingErrors } from './shutdown-hooks';

const tty = (): typeof import('node:tty') => process.getBuiltinModule('node:tty');

let atTerminal: boolean | undefined;

/**
 * Returns whether a user could press Ctrl-C. One terminal stream is enough: in `node app.js | less`, stdout is a pipe
 * but stdin and stderr are the terminal.
 */
export const isAtTerminal = (): boolean => (atTerminal ??= [0, 1, 2].some((fd) => tty().isatty(fd)));

/**
 * Takes the terminal out of raw mode. Node normally does this when a signal terminates the process, but not if that
 * signal has ever had a listener.
 */
export function leaveRawMode(): void {
  reportingErrors(() => tty().isatty(0) && process.stdin.isRaw && process.stdin.setRawMode(false));
}
