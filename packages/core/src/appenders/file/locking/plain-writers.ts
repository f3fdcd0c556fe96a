import path from 'node:path';
import { isClusterWorker } from '../../../sinks/belongs-to-run';
import type { FileSink } from '../../../sinks/file-sink';
import { isSpecial, type OpenFile } from '../../../sinks/open-file';
import type { Turns, Writers } from '../../../sinks/writers';
import { BoardTurns } from './board-turns';
import { LockDirectory } from './lock-directory';
import { PlainHolds, plainWriterId, type PlainFile } from './plain-holds';
import { spareFromEmptying } from './spare-from-emptying';

/** Makes a file that does not roll known to other writers, with as few notes beside it as will do. */
export class PlainWriters implements Writers {
  readonly turns: Turns | undefined;
  readonly #sink: FileSink;
  /** Only writers that must agree on a footer need a board of their own. */
  readonly #board: LockDirectory | undefined;
  #announced: { readonly file: OpenFile; readonly entry: PlainFile; readonly holds: PlainHolds } | undefined;

  constructor(sink: FileSink) {
    this.#sink = sink;
    if (!sink.hasFooter || isSpecial(sink.path)) return;
    this.#board = new LockDirectory(path.dirname(sink.path), path.basename(sink.path));
    this.turns = new BoardTurns(this.#board);
  }

  open(open: (path: string) => OpenFile): OpenFile {
    const file = open(this.#sink.path);
    this.moved(file);
    return file;
  }

  isShared(): boolean {
    return false;
  }

  mustSpare(file: OpenFile): boolean {
    if (isClusterWorker()) return true;
    if (!file.regular || file.size === 0) return false;
    return spareFromEmptying(file, this.#sink.users[0]!, this.#board?.writer ?? plainWriterId());
  }

  checking(now: number): void {
    this.#board?.renew(now);
    this.#announced?.holds.renew(now);
  }

  moved(file: OpenFile | undefined): void {
    const old = this.#announced;
    if (old?.file === file) return;
    this.#announced = undefined;
    old?.holds.remove(old.entry);
    this.#board?.hold(file?.regular ? file.inode : undefined);
    if (!file?.regular) return;
    // The next to come with the same configuration would empty the file.
    const posts = this.#board ? 'never' : this.#sink.users[0]!.append ? 'if-wanted' : 'always';
    const entry: PlainFile = { inode: file.inode, posts, tick: (isPosted) => this.#tick(isPosted) };
    this.#announced = { file, entry, holds: PlainHolds.of(path.dirname(file.path)) };
    this.#announced.holds.add(entry);
  }

  closed(): void {
    this.#board?.tidy();
  }

  #tick(isPosted: boolean): void {
    this.#board?.renew(Date.now());
    try {
      // A rolling appender elsewhere may have rolled this file, and archives it only once we have left.
      if (isPosted || this.#board) this.#sink.leaveIfMoved();
    } catch (error) {
      this.#sink.lose(error, 0);
    }
  }
}
