import { fs } from '../platform/file-system';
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

/** Applies the configured permissions, owner and group to a file. Does nothing on Windows. */
export function applyAccess(file: string, { filePermissions, fileOwner, fileGroup }: FileAccess): void {
  if (process.platform === 'win32') return;
  // The permissions are set first, so that they apply even if the owner cannot be changed.
  if (filePermissions !== undefined) fs.chmodSync(file, filePermissions);
  if (fileOwner || fileGroup) fs.chownSync(file, idOf('passwd', fileOwner), idOf('group', fileGroup));
}

type Table = 'passwd' | 'group';

/**
 * Node cannot look up a user or group by name. Most are in /etc, and `getent` also knows those of a directory service.
 */
const SOURCES: readonly ((table: Table, name: string) => string)[] = [
  (table) => fs.readFileSync(`/etc/${table}`, 'utf8'),
  (table, name) => {
    const { execFileSync } = require('node:child_process') as typeof import('node:child_process');
    return execFileSync('getent', ['--', table, name], { encoding: 'utf8', stdio: 'pipe', timeout: 2000 });
  },
];

const MAX_KNOWN_IDS = 100;
const knownIds = new Map<string, number | undefined>();

/**
 * Returns the numeric id of a user or group. Without a name it returns -1, which tells `chown` to keep the current id.
 */
function idOf(table: Table, name: string | undefined): number {
  if (!name) return -1;
  if (/^\d+$/.test(name)) return Number(name);
  const key = `${table}:${name}`;
  if (knownIds.size > MAX_KNOWN_IDS) knownIds.clear();
  if (!knownIds.has(key)) knownIds.set(key, lookUp(table, name));
  const id = knownIds.get(key);
  if (id === undefined) throw new Error(`there is no ${table === 'passwd' ? 'user' : 'group'} "${name}"`);
  return id;
}

function lookUp(table: Table, name: string): number | undefined {
  for (const source of SOURCES) {
    try {
      const rows = source(table, name).split('\n');
      const row = rows.find((line) => line.startsWith(`${name}:`));
      if (row) return Number(row.split(':')[2]);
    } catch {
      // This system does not have that source, or the source does not have the name.
    }
  }
  return undefined;
}
