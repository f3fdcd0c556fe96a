import { AppenderReference, Level, type AppenderHandle } from '@decaflog/core';
import { didYouMean, type Report } from '@decaflog/core/status';
import type { Position } from '@decaflog/core/plugins';

/** Resolves references to appenders, which a file may declare in any order. */
export class AppenderRefResolver {
  /** The references that were made before `resolve`. */
  readonly references: AppenderReference[] = [];
  /** The names of appenders that were declared but could not be built. */
  readonly skipped = new Set<string>();
  #appenders: ReadonlyMap<string, AppenderHandle> | undefined;

  constructor(private readonly report: Report) {}

  refer(name: string, position: Position): AppenderReference {
    const reference = new AppenderReference(name, position);
    if (this.#appenders) this.#link(reference, this.#appenders);
    else this.references.push(reference);
    return reference;
  }

  resolve(appenders: ReadonlyMap<string, AppenderHandle>): void {
    this.#appenders = appenders;
    for (const reference of this.references) this.#link(reference, appenders);
  }

  #link(reference: AppenderReference, appenders: ReadonlyMap<string, AppenderHandle>): void {
    const { name, position } = reference;
    reference.handle = appenders.get(name);
    if (reference.handle) return;
    const known = appenders.size > 0 ? `; there are ${[...appenders.keys()].slice(0, 10).join(', ')}` : '';
    const message = this.skipped.has(name)
      ? `The appender "${name}" was left out, so nothing is sent to it`
      : `There is no appender "${name}"${suggest(name, [...appenders.keys()]) || known}`;
    this.report(Level.ERROR, message, position);
  }
}

/** The suffix "Appender" is left out of the comparison, or "ConsoleAppender" would look like a typo for "FileAppender". */
function suggest(name: string, names: readonly string[]): string {
  const stem = (each: string): string => each.replace(/(?<=.)[-_ ]?app?end[eo]r$/i, '');
  return didYouMean(
    name,
    names.filter((each) => didYouMean(stem(name), [stem(each)]) !== ''),
  );
}
