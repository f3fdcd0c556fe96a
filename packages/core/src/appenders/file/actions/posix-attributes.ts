import fs from 'node:fs';
import { custom, text } from '../../../plugins/attributes';

/** The mode that `rw-r-----` stands for. */
export function parsePermissions(value: string): number {
  const letters = value.trim();
  if (!/^(?:[r-][w-][x-]){3}$/.test(letters)) throw new Error('it is not nine letters such as rw-r-----');
  return [...letters].reduce((mode, letter) => mode * 2 + (letter === '-' ? 0 : 1), 0);
}

export const posixAttributes = {
  filePermissions: custom('permissions', 'The permissions to set, such as `rw-r-----`', parsePermissions),
  fileOwner: text('The owner to set, by name or number'),
  fileGroup: text('The group to set, by name or number'),
};

export interface PosixAttributes {
  readonly filePermissions: number | undefined;
  readonly fileOwner: string | undefined;
  readonly fileGroup: string | undefined;
}

type Database = 'passwd' | 'group';

/** Node cannot look a name up. The system's files hold most; `getent` also knows those of a directory service. */
const SOURCES: readonly ((database: Database, name: string) => string)[] = [
  (database) => fs.readFileSync(`/etc/${database}`, 'utf8'),
  (database, name) => {
    const { execFileSync }: typeof import('node:child_process') = require('node:child_process');
    return execFileSync('getent', ['--', database, name], { encoding: 'utf8', stdio: 'pipe', timeout: 2000 });
  },
];

function idOf(database: Database, name: string): number {
  if (/^\d+$/.test(name)) return Number(name);
  for (const source of SOURCES) {
    try {
      const entries = source(database, name).split('\n');
      const entry = entries.find((line) => line.startsWith(`${name}:`));
      if (entry) return Number(entry.split(':')[2]);
    } catch {
      // This system does not have that source, or the source does not have the name.
    }
  }
  throw new Error(`there is no ${database === 'passwd' ? 'user' : 'group'} "${name}"`);
}

/** Gives a function that sets these attributes on a file and throws if it cannot. It does nothing on Windows. */
export function posixSetter({ filePermissions, fileOwner, fileGroup }: PosixAttributes): (file: string) => void {
  let ids: [number, number] | undefined;
  return (file) => {
    if (process.platform === 'win32') return;
    // The permissions come first, so that they hold even if the owner cannot be changed.
    if (filePermissions !== undefined) fs.chmodSync(file, filePermissions);
    if (!fileOwner && !fileGroup) return;
    ids ??= [fileOwner ? idOf('passwd', fileOwner) : -1, fileGroup ? idOf('group', fileGroup) : -1];
    fs.chownSync(file, ...ids);
  };
}
