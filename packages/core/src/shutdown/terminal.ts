import { reportingErrors } from './shutdown-hooks';

const tty = (): typeof import('node:tty') => process.getBuiltinModule('node:tty');

let atTerminal: boolean | undefined;

/** Whether somebody can press Ctrl-C. One stream is enough: in `node app.js | less`, stdin and stderr are the terminal. */
export const isAtTerminal = (): boolean => (atTerminal ??= [0, 1, 2].some((fd) => tty().isatty(fd)));

/** Node does this when a signal ends it, but no longer once that signal has had a listener. */
export function leaveRawMode(): void {
  reportingErrors(() => tty().isatty(0) && process.stdin.isRaw && process.stdin.setRawMode(false));
}
