import { LoadRecord, rereadUnreadPropertyFiles } from '@decaflog/core/environment';
import { discover } from './discovery';
import { isComplete, whatIsLost, whereItEndsEarly } from './truncation';
import { load, type Loaded } from './load';
import { ProblemLog } from './problem-log';
import { Sources, type Input, type Source } from './sources';

/** One attempt to load a configuration. It builds the configuration but does not start it. */
export class LoadAttempt {
  readonly log = new ProblemLog();
  readonly record = new LoadRecord();
  readonly sources: Sources;
  /** The sources that could be read. */
  readable: readonly Source[] = [];
  /** Undefined if there is no file, or one is not well-formed. */
  loaded: Loaded | undefined;
  #whole = false;

  /** Without `input`, the files are discovered. `known` reuses the sources of an earlier attempt. */
  constructor(
    readonly input: Input | undefined,
    known?: Sources,
  ) {
    this.sources = this.record.during(() => {
      rereadUnreadPropertyFiles();
      return known ?? new Sources(input ?? discover());
    });
  }

  /** Remote sources must have been fetched first. */
  load(): void {
    const { sources, whole } = this.record.during(() => this.sources.read(this.log.report));
    this.readable = sources;
    this.#whole = whole;
    this.loaded = load(sources, this.log.report, this.record);
  }

  /**
   * Whether the configuration is broken or incomplete, so that its files are watched for a fix even without a
   * `monitorInterval`.
   */
  get needsFix(): boolean {
    return !this.loaded || !this.#whole || this.record.failures.length > 0 || !isComplete(this.loaded.configuration);
  }

  /**
   * Why this configuration must not replace `running` on a reload, if there is a reason. `automatic` is true if the
   * monitor, and not the program, triggered the reload.
   */
  whyRejected(running: LoadAttempt, automatic: boolean): string | undefined {
    const [before, after] = [running.loaded!, this.loaded!];
    const lacksFile =
      !this.#whole && before.documents.some(({ file }) => !after.documents.some((other) => other.file === file));
    if (lacksFile && before.configuration.content.hasRoot) return 'one of its files is missing';
    return (
      this.record.failures[0]?.message ??
      whatIsLost(before, after) ??
      (automatic ? whereItEndsEarly(before, after) : undefined)
    );
  }
}
