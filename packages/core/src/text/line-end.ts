/** The same as in `node:os`, which takes a while to load. */
export const EOL = process.platform === 'win32' ? '\r\n' : '\n';
