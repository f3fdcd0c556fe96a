import { fs } from '../../../platform/file-system';
import { discard } from '../../../sinks/discard';
import { hasCode } from '../../../platform/error-code';
import type { Work } from '../archiving/work';
import type { Archive, ArchiveNames } from '../rolling/archive-names';
import type { OtherLogs } from './other-logs';

/**
 * Makes room for one more archive within the indexes `min` to `max`, by deleting the oldest archives and renumbering
 * the rest. Indexes that are taken by other appenders' logs are skipped, and a rename never overwrites a file.
 */
export class IndexWindow {
  readonly #taken = new Set<number>();

  constructor(
    private readonly names: ArchiveNames,
    private readonly others: OtherLogs,
    private readonly min: number,
    private readonly max: number,
  ) {}

  /** Makes room for a new archive at the highest index, and returns that index. */
  *shiftDown(): Work<number> {
    const archives = yield* this.#list();
    const last = archives.at(-1)?.index ?? this.min - 1;
    const lowest = this.#step(this.min - 1, 1);
    const highest = Math.max(this.#step(this.max + 1, -1), lowest);
    const kept = yield* this.#keepNewest(archives);
    if (kept.length < archives.length || last >= highest) yield* this.#renumber(kept, -1);
    return kept.length === 0 ? lowest : Math.min(this.#step(last, 1), highest);
  }

  /** Makes room for a new archive at the lowest index, and returns that index. */
  *shiftUp(): Work<number> {
    const archives = yield* this.#list();
    yield* this.#renumber(yield* this.#keepNewest(archives.reverse()), 1);
    return this.#step(this.min - 1, 1);
  }

  *#list(): Work<Archive[]> {
    const { own, others } = yield* this.others.sort(this.names);
    for (const { index, extension } of others) if (extension === (this.names.extension ?? '')) this.#taken.add(index);
    return own;
  }

  /** Returns the next index in that direction that is not taken by another appender's log. */
  #step(index: number, by: 1 | -1): number {
    do index += by;
    while (this.#taken.has(index));
    return index;
  }

  *#keepNewest(oldestFirst: Archive[]): Work<Archive[]> {
    const taken = [...this.#taken].filter((index) => index >= this.min && index <= this.max).length;
    const surplus = Math.max(0, oldestFirst.length - Math.max(0, this.max - this.min - taken));
    for (const archive of oldestFirst.slice(0, surplus)) yield* this.#change(archive, () => discard(archive.path));
    return oldestFirst.slice(surplus);
  }

  *#renumber(oldestFirst: Archive[], by: 1 | -1): Work {
    for (const archive of oldestFirst) {
      const index = this.#step(archive.index, by);
      const target = this.names.stem(index) + archive.extension;
      yield* this.#change(archive, () => index >= 0 && !fs.existsSync(target) && fs.renameSync(archive.path, target));
    }
  }

  *#change(archive: Archive, work: () => unknown): Work {
    try {
      // Logging has continued since the archives were listed, so a route may have opened this file in the meantime.
      if (!(yield* this.others.includes(archive.path, this.names))) work();
    } catch (error) {
      // A Delete action, or a person, may be clearing the same folder.
      if (!hasCode(error, 'ENOENT')) throw error;
    }
    yield;
  }
}
