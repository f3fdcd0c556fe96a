import type { OpenFile } from './open-file';

/** How a sink chooses its file, and deals with the other threads and processes that write it. */
export interface Writers {
  /** Undefined where the others cannot be known. Each writer then frames the file as if it were alone. */
  readonly turns: Turns | undefined;
  /** Calls `open` until it has the file that is current. */
  open(open: (path: string) => OpenFile): OpenFile;
  /** Whether another writer is about to give an empty file its header. */
  isShared(): boolean;
  /** Whether `append="false"` has to leave the file as it is. */
  mustSpare(file: OpenFile): boolean;
  /** Called before each look at the path. */
  checking(now: number): void;
  /** The sink has left its file for `file`, or for none. `notBefore` is when the old one was last seen current. */
  moved(file: OpenFile | undefined, notBefore: number): void;
  /** The sink is closed for good. */
  closed?(): void;
}

/** Lets several writers agree on one header, one first record and one footer. */
export interface Turns {
  /** Runs `work` while no other writer can join or leave the file. If that cannot be had, `isAlone` is false. */
  exclusively<T>(work: (isAlone: boolean) => T): T;
  /** Whether no other writer has the file open. */
  isLast(file: OpenFile): boolean;
  /** For a writer that leaves before the others, who may be cut off before they can write the footer. */
  handOver(path: string, footer: () => Buffer): void;
}
