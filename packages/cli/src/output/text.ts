import path from 'node:path';

/**
 * Replaces line breaks and control characters one for one, so the string is safe for a terminal and its columns are
 * unchanged.
 */
export const printable = (text: string): string => text.replace(/[\t\r\n]/g, ' ').replace(/[\0-\x1f\x7f-\x9f]/g, '�');

/** The path relative to the working directory, or unchanged if the file is outside it. */
export function showFile(file: string): string {
  const relative = path.relative('', file);
  return relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? file : relative;
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
