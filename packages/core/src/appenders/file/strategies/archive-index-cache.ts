import type { Archive, ArchiveNames } from '../rolling/archive-names';
import type { OtherLogs } from './other-logs';

export interface Count {
  readonly last: Archive | undefined;
  /** There are no more archives than this. */
  readonly atMost: number;
}

/** Remembers the last archive, so that a rollover among thousands need not list them all again. */
export class ArchiveIndexCache {
  #template: string | undefined;
  #count: Count = { last: undefined, atMost: 0 };

  /** Counts on from the last archive that it knows, as long as that one is still there. */
  update(names: ArchiveNames): Count {
    const last = this.#findLast(names);
    if (!last) return this.record(names, names.list());
    this.#count = { ...this.#count, last };
    for (let next; (next = this.#findNext(names));) this.#add(next);
    return this.#count;
  }

  /** As `update`, but another's log is the last only where it has the name that the next archive would get. */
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
