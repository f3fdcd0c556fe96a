import type { Archive, ArchiveNames } from '../rolling/archive-names';

export interface Count {
  readonly last: Archive | undefined;
  /** There are no more archives than this. */
  readonly atMost: number;
}

/** Remembers the last archive, so that a rollover among thousands need not list them all again. */
export class Census {
  #template: string | undefined;
  #count: Count = { last: undefined, atMost: 0 };

  /** Counts on from the last archive that it knows, as long as that one is still there. */
  update(names: ArchiveNames): Count {
    let { last, atMost } = this.#count;
    last = last && names.template === this.#template ? names.find(last.index) : undefined;
    if (!last) return this.record(names, names.list());
    for (let next; (next = names.find(last.index + 1)); atMost++) last = next;
    return (this.#count = { last, atMost });
  }

  record(names: ArchiveNames, archives: readonly Archive[]): Count {
    this.#template = names.template;
    return (this.#count = { last: archives.at(-1), atMost: archives.length });
  }
}
