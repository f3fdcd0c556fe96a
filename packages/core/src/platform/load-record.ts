/** Something that exists and could not be loaded this time, as when the process has no file descriptor to spare. */
export interface LoadFailure {
  readonly message: string;
  /** Throws while the cause lasts. */
  retry(): unknown;
}

export const lacksDescriptors = (thrown: unknown): boolean =>
  /^E[MN]FILE$/.test(String((thrown as NodeJS.ErrnoException).code));

let active: LoadRecord | undefined;

/** The record of the configuration or route that is being built, if one is. */
export const activeRecord = (): LoadRecord | undefined => active;

/**
 * What was read from disk while something was built. Each element reports its own errors and carries on, so only this
 * tells afterwards whether the result is worth keeping, and which files to watch if it is not.
 */
export class LoadRecord {
  /** The bytes of each file; undefined for one that was looked for in vain. */
  readonly files = new Map<string, Buffer | undefined>();
  readonly failures: LoadFailure[] = [];

  /** The files of `earlier` stand in for those that cannot be read now. */
  constructor(private readonly earlier?: LoadRecord) {}

  /** Records what `work` reads. It must be synchronous. */
  during<T>(work: () => T): T {
    return withRecord(this, work);
  }

  earlierCopy(file: string): Buffer | undefined {
    return this.earlier?.files.get(file);
  }
}

function withRecord<T>(record: LoadRecord, work: () => T): T {
  const outer = active;
  active = record;
  try {
    return work();
  } finally {
    active = outer;
  }
}
