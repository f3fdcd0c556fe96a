import fs from 'node:fs';
import { custom, text } from '../plugins/attributes';
import type { ValuesOf } from '../plugins/define-plugin';

function parsePermissions(value: string): number {
  const letters = value.trim();
  if (!/^([r-][w-][x-]){3}$/.test(letters)) throw new Error('it is not nine letters such as rw-r-----');
  return [...letters].reduce((mode, letter) => mode * 2 + (letter === '-' ? 0 : 1), 0);
}

export const fileAccessAttributes = {
  filePermissions: custom('permissions', 'POSIX permissions, such as `rw-r-----`', parsePermissions),
  fileOwner: text('The owner, by name or number'),
  fileGroup: text('The group, by name or number'),
};

export type FileAccess = Partial<ValuesOf<typeof fileAccessAttributes>>;

/** Gives a file, by path or descriptor, the permissions, owner and group that are set. Windows has none of them. */
export function applyAccess(file: string | number, { filePermissions, fileOwner, fileGroup }: FileAccess): void {
  if (process.platform === 'win32') return;
  if (filePermissions !== undefined) {
    if (typeof file === 'number') fs.fchmodSync(file, filePermissions);
    else fs.chmodSync(file, filePermissions);
  }
  if (fileOwner === undefined && fileGroup === undefined) return;
  const [uid, gid] = [idOf('passwd', fileOwner), idOf('group', fileGroup)];
  if (typeof file === 'number') fs.fchownSync(file, uid, gid);
  else fs.chownSync(file, uid, gid);
}

/** Node cannot ask the name service, so names come from the local table. -1 leaves the id as it is. */
function idOf(table: 'passwd' | 'group', name: string | undefined): number {
  if (name === undefined) return -1;
  if (/^\d+$/.test(name)) return Number(name);
  const rows = fs.readFileSync(`/etc/${table}`, 'utf8').split('\n');
  const id = rows.find((row) => row.startsWith(`${name}:`))?.split(':')[2];
  if (!id) throw new Error(`"${name}" is not in /etc/${table}; give its number instead`);
  return Number(id);
}
