import path from 'node:path';
import { isClusterWorker } from '../../../sinks/belongs-to-run';
import type { FileFollower } from '../../../sinks/file-follower';
import { isSpecial, type OpenFile } from '../../../sinks/open-file';
import type { FooterCoordinator, Writers } from '../../../sinks/writers';
import { LockingFooterCoordinator } from './locking-footer-coordinator';
import { LockDirectory } from './lock-directory';
import { PlainHolds, plainWriterId, type PlainFile } from './plain-holds';
import { mustKeepContent } from './truncation-guard';

/** Makes a file that does not roll over known to other writers, using as few lock entries as possible. */
export class PlainWriters implements Writers {
  readonly coordinator: FooterCoordinator | undefined;
  readonly #follower: FileFollower;
  /** The file has its own lock directory only if its writers must agree on who writes the footer. */
  readonly #lockDirectory: LockDirectory | undefined;
  #registered: { readonly file: OpenFile; readonly entry: PlainFile; readonly holds: PlainHolds } | undefined;

  constructor(follower: FileFollower) {
    this.#follower = follower;
    if (!follower.hasFooter || isSpecial(follower.path)) return;
    this.#lockDirectory = new LockDirectory(path.dirname(follower.path), path.basename(follower.path));
    this.coordinator = new LockingFooterCoordinator(this.#lockDirectory);
  }

  open(open: (path: string) => OpenFile): OpenFile {
    const file = open(this.#follower.path);
    this.moved(file);
    return file;
  }

  isShared(): boolean {
    return false;
  }

  mustKeep(file: OpenFile): boolean {
    if (isClusterWorker()) return true;
    if (!file.regular || file.size === 0) return false;
    return mustKeepContent(file, this.#follower.users[0]!, this.#lockDirectory?.writer ?? plainWriterId());
  }

  checking(now: number): void {
    this.#lockDirectory?.renew(now);
    this.#registered?.holds.renew(now);
  }

  moved(file: OpenFile | undefined): void {
    const old = this.#registered;
    if (old?.file === file) return;
    this.#registered = undefined;
    old?.holds.remove(old.entry);
    this.#lockDirectory?.hold(file?.regular ? file.inode : undefined);
    if (!file?.regular) return;
    // With append="false" the hold is always needed, or the next process with this configuration would truncate the
    // file.
    const createsHold = this.#lockDirectory ? 'never' : this.#follower.users[0]!.append ? 'if-wanted' : 'always';
    const entry: PlainFile = { inode: file.inode, createsHold, tick: (hasHold) => this.#tick(hasHold) };
    this.#registered = { file, entry, holds: PlainHolds.of(path.dirname(file.path)) };
    this.#registered.holds.add(entry);
  }

  closed(): void {
    this.#lockDirectory?.cleanUp();
  }

  #tick(hasHold: boolean): void {
    this.#lockDirectory?.renew(Date.now());
    // A rolling appender elsewhere may have rolled this file over, and cannot archive it until we close it.
    if (hasHold || this.#lockDirectory) this.#follower.closeIfMoved();
  }
}
