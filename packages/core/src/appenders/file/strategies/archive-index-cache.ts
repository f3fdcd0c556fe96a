import type { Archive, ArchiveNames } from '../rolling/archive-names';
import type { OtherLogs } from './other-logs';

interface Count {
  readonly last: Archive | undefined;
  /** An upper bound on the number of archives. */
  readonly atMost: number;
}

/**
 * Remembers the archive with the highest index, so that a rollover does not have to list thousands of archives again.
 * Other writers may add or delete archives at any time, so each use checks that this archive still exists and looks for
 * later ones. If it is gone, or the period has changed, the folder is listed again.
 */
export class ArchiveIndexCache {
  #template: string | undefined;
  #count: Count = { last: undefined, atMost: 0 };

  /** Brings the cache up to date with the archives on disk, and returns its content. */
  update(names: ArchiveNames): Count {
    const last = this.#findLast(names);
    if (!last) return this.record(names, names.list());
    this.#count = { ...this.#count, last };
    for (let next; (next = this.#findNext(names));) this.#add(next);
    return this.#count;
  }

  /**
   * Like `update`, but another appender's log counts as the last archive only if the next archive would get its name.
   */
  *updateAmong(names: ArchiveNames, others: OtherLogs): Generator<void, Count> {
    if (!this.#findLast(names)) {
      const archives = names.list();
      while (archives.length > 0 && (yield* others.includes(archives.at(-1)!.path, names))) archives.pop();
      this.record(names, archives);
    }
    for (let next; (next = this.#findNext(names)); this.#add(next)) {
      if (next.extension !== (names.extension ?? '') && (yield* others.includes(next.path, names))) break;
    }
    return this.#count;
  }

  record(names: ArchiveNames, archives: readonly Archive[]): Count {
    this.#template = names.template;
    return (this.#count = { last: archives.at(-1), atMost: archives.length });
  }

  #findLast(names: ArchiveNames): Archive | undefined {
    const { last } = this.#count;
    return last && names.template === this.#template ? names.find(last.index) : undefined;
  }

  #findNext(names: ArchiveNames): Archive | undefined {
    const { last } = this.#count;
    return last && names.find(last.index + 1);
  }

  #add(archive: Archive): void {
    this.#count = { last: archive, atMost: this.#count.atMost + 1 };
  }
}
