import path from 'node:path';

/** One line that cannot steer a terminal. Each character keeps its column. */
export const printable = (text: string): string => text.replace(/[\t\r\n]/g, ' ').replace(/[\0-\x1f\x7f-\x9f]/g, '�');

/** Relative to the working folder, if it lies within. */
export function showFile(file: string): string {
  const relative = path.relative('', file);
  return relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? file : relative;
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
