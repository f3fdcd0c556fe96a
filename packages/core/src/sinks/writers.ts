import type { OpenFile } from './open-file';

/** How a sink chooses its file and coordinates with the other threads and processes that write to it. */
export interface Writers {
  /** Undefined if other writers cannot be detected. Each writer then writes a header and footer as if it were alone. */
  readonly coordinator: FooterCoordinator | undefined;
  /** Opens the current file with `open`, and repeats that if the file is rolled over in the meantime. */
  open(open: (path: string) => OpenFile): OpenFile;
  /** Whether another writer is using the file. If the file is empty, that writer is about to write the header. */
  isShared(): boolean;
  /** Whether the file must be kept as it is despite `append="false"`. */
  mustKeep(file: OpenFile): boolean;
  /** Called each time before the sink checks that its path still leads to the open file. */
  checking(now: number): void;
  /**
   * Called when the sink has switched to `file`, or to none. `notBefore` is when the old file was last seen at its
   * path.
   */
  moved(file: OpenFile | undefined, notBefore: number): void;
  /** Called when the sink has been closed for good. */
  closed?(): void;
}

/** Lets several writers agree on one header, one first record and one footer. */
export interface FooterCoordinator {
  /** Runs `work` while no other writer can open or close the file. If the lock is unavailable, `isAlone` is false. */
  exclusively<T>(work: (isAlone: boolean) => T): T;
  /** Whether no other writer has the file open. */
  isLast(file: OpenFile): boolean;
  /**
   * Called by a writer that closes the file before the others do, because they may be terminated before they can write
   * the footer.
   */
  deferFooter(path: string, footer: () => Buffer): void;
}
