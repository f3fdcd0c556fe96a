import { LoadRecord, rereadUnreadPropertyFiles } from '@decaflog/core/environment';
import { discover } from './discovery';
import { isComplete, whatIsLost, whereItEndsEarly } from './cut-short';
import { load, type Loaded } from './load';
import { ProblemLog } from './problem-log';
import { Sources, type Input, type Source } from './sources';

/** One try at loading a configuration. It starts nothing. */
export class Attempt {
  readonly log = new ProblemLog();
  readonly record = new LoadRecord();
  readonly sources: Sources;
  /** Those of `sources` that could be read. */
  parts: readonly Source[] = [];
  /** Undefined if there is no file, or one is not well-formed. */
  loaded: Loaded | undefined;
  #whole = false;

  /** Without `input`, the files are found by discovery. `known` has them from an earlier attempt. */
  constructor(
    readonly input: Input | undefined,
    known?: Sources,
  ) {
    this.sources = this.record.during(() => {
      rereadUnreadPropertyFiles();
      return known ?? new Sources(input ?? discover());
    });
  }

  /** Remote parts must have been fetched. */
  load(): void {
    const { sources, whole } = this.record.during(() => this.sources.read(this.log.report));
    this.parts = sources;
    this.#whole = whole;
    this.loaded = load(sources, this.log.report, this.record);
  }

  /** Whether somebody is likely to mend or finish it, so that it is worth watching without a `monitorInterval`. */
  get needsMending(): boolean {
    return !this.loaded || !this.#whole || this.record.failures.length > 0 || !isComplete(this.loaded.configuration);
  }

  /** Why what it loaded must not replace `running` on a reload. `unasked` says that the program did not call for one. */
  whyUnfit(running: Attempt, unasked: boolean): string | undefined {
    const [before, after] = [running.loaded!, this.loaded!];
    const lacksFile = !this.#whole && before.parts.some(({ file }) => !after.parts.some((part) => part.file === file));
    if (lacksFile && before.configuration.content.hasRoot) return 'one of its files is missing';
    return (
      this.record.failures[0]?.message ??
      whatIsLost(before, after) ??
      (unasked ? whereItEndsEarly(before, after) : undefined)
    );
  }
}
