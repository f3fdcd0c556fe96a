/**
 * The names of the entries in a lock directory. Writers from different releases share a directory, so these formats
 * must never change, and names in any other format are left alone. docs/files.md describes them.
 */

export type LockName = 'roll' | 'archive';

/**
 * An entry that belongs to one writer. A `hold` says that the writer has a file open, and `about` is the file's inode.
 * A `lock` says that it is doing something that only one writer may do at a time, and `about` is a LockName.
 */
export interface Claim {
  readonly name: string;
  readonly kind: 'hold' | 'lock';
  readonly about: string;
  readonly writer: string;
}

/** A rollover whose archiving is not finished. */
export interface PendingArchive {
  readonly name: string;
  /** Determines the order of archiving, and is part of the rolled file's name. */
  readonly serial: number;
  /** The time for the archive's name. */
  readonly time: number;
  /** The archive's index, or 0 if the strategy has yet to choose it. */
  readonly index: number;
}

export interface LockEntries {
  readonly claims: Claim[];
  /** Sorted with the oldest first. */
  readonly pendingArchives: PendingArchive[];
}

export const claimName = (kind: Claim['kind'], about: string, writer: string): string =>
  `v1.${kind}.${about}.${writer}`;

export function makePendingArchive(serial: number, time: number, index: number): PendingArchive {
  return { name: `v1.rolled.${serial}.${time}.${index}`, serial, time, index };
}

/** The name of an archive while it is being built. It is complete once the rolled file is gone. */
export const packedName = (pending: PendingArchive): string => `v1.packed.${pending.serial}`;

export function parseLockEntries(names: readonly string[]): LockEntries {
  const entries: LockEntries = { claims: [], pendingArchives: [] };
  for (const name of names) {
    const claim = /^v1\.(hold|lock)\.(-?\w+)\.([\w-]+)$/.exec(name);
    if (claim) entries.claims.push({ name, kind: claim[1] as Claim['kind'], about: claim[2]!, writer: claim[3]! });
    const pending = !claim && /^v1\.rolled\.(\d{1,15})\.(-?\d{1,15})\.(\d{1,15})$/.exec(name);
    if (!pending) continue;
    entries.pendingArchives.push({
      name,
      serial: Number(pending[1]),
      time: Number(pending[2]),
      index: Number(pending[3]),
    });
  }
  entries.pendingArchives.sort((a, b) => a.serial - b.serial);
  return entries;
}
