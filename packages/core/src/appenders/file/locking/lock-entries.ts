/**
 * The names of the empty files that writers leave for each other. Writers of different releases share a folder, so
 * these forms never change, and a name of any other form is left alone. docs/files.md describes them.
 */

export type LockName = 'roll' | 'archive';

/** A writer has a file open (`hold`, about an inode), or is doing what only one may do (`lock`, about a LockName). */
export interface Claim {
  readonly name: string;
  readonly kind: 'hold' | 'lock';
  readonly about: string;
  readonly writer: string;
}

/** A rollover whose archiving is not finished. */
export interface PendingArchive {
  readonly name: string;
  /** Orders the tickets, and names the rolled file. */
  readonly serial: number;
  /** The time for the archive's name. */
  readonly time: number;
  /** The archive's index, or 0 if the strategy has yet to choose it. */
  readonly index: number;
}

export interface LockEntries {
  readonly claims: Claim[];
  /** The oldest first. */
  readonly tickets: PendingArchive[];
}

export const claimName = (kind: Claim['kind'], about: string, writer: string): string =>
  `v1.${kind}.${about}.${writer}`;

export function makeTicket(serial: number, time: number, index: number): PendingArchive {
  return { name: `v1.rolled.${serial}.${time}.${index}`, serial, time, index };
}

/** The archive that is being made for a ticket. It is whole once the rolled file is gone. */
export const packedName = (ticket: PendingArchive): string => `v1.packed.${ticket.serial}`;

export function parseLockEntries(names: readonly string[]): LockEntries {
  const notes: LockEntries = { claims: [], tickets: [] };
  for (const name of names) {
    const claim = /^v1\.(hold|lock)\.(-?\w+)\.([\w-]+)$/.exec(name);
    if (claim) notes.claims.push({ name, kind: claim[1] as Claim['kind'], about: claim[2]!, writer: claim[3]! });
    const ticket = /^v1\.rolled\.(\d{1,15})\.(-?\d{1,15})\.(\d{1,15})$/.exec(name);
    if (!ticket) continue;
    notes.tickets.push({ name, serial: Number(ticket[1]), time: Number(ticket[2]), index: Number(ticket[3]) });
  }
  notes.tickets.sort((a, b) => a.serial - b.serial);
  return notes;
}
