/**
 * A file or module that exists but could not be loaded, for example because the process ran out of file descriptors.
 */
export interface LoadFailure {
  readonly message: string;
  /** Tries to load it again. Throws if the problem persists. */
  retry(): unknown;
}

export const lacksDescriptors = (thrown: unknown): boolean =>
  /^E[MN]FILE$/.test(String((thrown as NodeJS.ErrnoException).code));

let active: LoadRecord | undefined;

/** Returns the record of the configuration or Route element that is currently being built, if any. */
export const activeRecord = (): LoadRecord | undefined => active;

/**
 * Records what was read from disk during a build. Each element reports its own errors and the build continues, so this
 * record is the only way to know afterwards whether the result should be kept, and which files to watch if not.
 */
export class LoadRecord {
  /** The contents of each file that was read. The value is undefined for a file that was not found. */
  readonly files = new Map<string, Buffer | undefined>();
  readonly failures: LoadFailure[] = [];

  /** If a file cannot be read now, its copy in the `earlier` record is used instead. */
  constructor(private readonly earlier?: LoadRecord) {}

  /** Runs `task`, which must be synchronous, and records what it reads. */
  during<T>(task: () => T): T {
    return withRecord(this, task);
  }

  earlierCopy(file: string): Buffer | undefined {
    return this.earlier?.files.get(file);
  }
}

function withRecord<T>(record: LoadRecord, task: () => T): T {
  const outer = active;
  active = record;
  try {
    return task();
  } finally {
    active = outer;
  }
}
