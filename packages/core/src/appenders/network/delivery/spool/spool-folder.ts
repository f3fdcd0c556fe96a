import path from 'node:path';
import { hasCode } from '../../../../platform/error-code';
import { fs } from '../../../../platform/file-system';
import { EntryFolder, succeeds } from '../../../file/locking/entry-folder';
import { claimName, type Claim } from '../../../file/locking/lock-entries';
import { Locks } from '../../../file/locking/locks';
import { newWriterId } from '../../../file/locking/writer-id';
import * as format from './format';
import { createPrivateFile, isPrivateFile, makePrivateFolder } from './private-files';
import { Segment } from './segment';

const LOCK_WAIT_MILLIS = 100;

/** What a look at the folder has found. */
interface Scan {
  readonly adopted: Segment[];
  /** The size of the segments that other appenders own. */
  readonly foreignBytes: number;
  /** The paths of this appender's segments, apart from the adopted ones. */
  readonly own: Set<string>;
  /** Why files were left alone that look like segments. */
  readonly ignored: string[];
}

/**
 * The folder of one appender name and destination, which any number of threads and processes may share. Each segment
 * has one owner, whose writer id is in its name, and no one else reads or writes it. An owner keeps a hold entry in the
 * folder while it runs. A segment without a live owner is adopted by renaming it, which only one adopter can do.
 */
export class SpoolFolder {
  readonly #writer = newWriterId();
  readonly #entries: EntryFolder;
  /** False before `hold` and after `release`. A segment that is created then can be adopted at once. */
  #holding = false;
  #lastSerial = 0;

  constructor(
    readonly path: string,
    private readonly destination: string,
  ) {
    this.#entries = new EntryFolder(path, this.#writer);
  }

  /** Creates or renews this appender's hold, and the folder if it is missing. */
  hold(): void {
    this.#holding = true;
    this.#inFolder(() => undefined);
  }

  /** Lets others adopt this appender's segments, and removes the folder if it is empty. */
  release(): void {
    this.#holding = false;
    if (this.#entries.remove(holdOf(this.#writer).name)) this.#entries.cleanUp();
  }

  createSegment(): Segment {
    // A clock that has been set back must not put a new segment before an old one.
    const serial = (this.#lastSerial = Math.max(Math.floor(Date.now()), this.#lastSerial + 1));
    const marker = process.getBuiltinModule('node:crypto').randomBytes(8).toString('hex');
    const name = { destination: this.destination, serial, marker, owner: this.#writer };
    const segment = new Segment(this.path, name, format.CHECKPOINT_BYTES, 'created');
    // The first append leaves zeros in place of the checkpoint, which read as "nothing was delivered".
    this.#inFolder(() => createPrivateFile(segment.path));
    return segment;
  }

  /** Lists the folder. With `adopt`, it also takes over the segments that have no live owner. */
  scan(adopt: boolean): Scan {
    const scan = { adopted: [] as Segment[], foreignBytes: 0, own: new Set<string>(), ignored: [] as string[] };
    const liveness = new Map<string, boolean>();
    const isLive = (owner: string): boolean => {
      const hold = holdOf(owner);
      if (!liveness.has(owner)) liveness.set(owner, this.#entries.has(hold.name) && this.#entries.isLive(hold));
      return liveness.get(owner)!;
    };
    const orphans: format.SegmentName[] = [];

    for (const file of fs.readdirSync(this.path)) {
      const name = format.parseName(file);
      const filePath = path.join(this.path, file);
      if (format.isLaterVersion(file)) scan.ignored.push('files that a later release of decaflog wrote');
      if (!name) continue;
      if (name.owner === this.#writer) {
        scan.own.add(filePath);
        continue;
      }
      const stats = fs.lstatSync(filePath, { throwIfNoEntry: false });
      if (!stats) continue;
      if (name.destination !== this.destination) scan.ignored.push('files that were written for another destination');
      else if (!isPrivateFile(stats)) scan.ignored.push('links, or files that another user can write to');
      else if (adopt && !isLive(name.owner)) orphans.push(name);
      else scan.foreignBytes += stats.size;
    }
    if (orphans.length > 0) this.#adopt(orphans, scan.adopted);
    return scan;
  }

  /**
   * The lock keeps two adopters from dividing one writer's segments between them, which would mix up their order. The
   * roll lock suits this, because it is the one that is held briefly and can be taken from a stalled owner.
   */
  #adopt(orphans: readonly format.SegmentName[], adopted: Segment[]): void {
    const locks = new Locks(this.#entries, this.#writer);
    if (!locks.take('roll', LOCK_WAIT_MILLIS)) return;
    try {
      for (const orphan of orphans) {
        const segment = new Segment(this.path, { ...orphan, owner: this.#writer }, 0, 'adopted');
        if (!succeeds(() => fs.renameSync(path.join(this.path, format.formatName(orphan)), segment.path))) continue;
        segment.size = fs.statSync(segment.path).size;
        this.#lastSerial = Math.max(this.#lastSerial, orphan.serial);
        adopted.push(segment);
      }
    } finally {
      locks.release('roll');
    }
  }

  #inFolder(task: () => void): void {
    // The last appender to stop removes the folder, possibly between these calls, so this may need another try.
    for (let tries = 1; ; tries++) {
      try {
        makePrivateFolder(this.path);
        const { name } = holdOf(this.#writer);
        if (this.#holding && !this.#entries.touch(name, Date.now())) createPrivateFile(this.#entries.pathOf(name));
        return task();
      } catch (error) {
        if (!hasCode(error, 'ENOENT') || tries === 5) throw error;
      }
    }
  }
}

const holdOf = (writer: string): Claim => ({
  name: claimName('hold', 'spool', writer),
  kind: 'hold',
  about: 'spool',
  writer,
});

/** Returns the folders beside `folder` in which an appender with the same name left events for another destination. */
export function findOtherDestinations(folder: string): string[] {
  const directory = path.dirname(folder);
  const nameOf = (file: string): string => file.slice(0, file.lastIndexOf('.'));
  const isAbandoned = (other: string): boolean => {
    let files: string[] = [];
    succeeds(() => (files = fs.readdirSync(other)));
    const entries = new EntryFolder(other);
    return files.some(format.parseName) && !entries.holds().some((hold) => entries.isLive(hold));
  };
  const others = fs.readdirSync(directory).map((file) => path.join(directory, file));
  return others.filter((other) => other !== folder && nameOf(other) === nameOf(folder) && isAbandoned(other));
}
