// A properties or YAML file is well-formed even when it is truncated, for example while it is being written or after
// the disk has filled up. Loading such a file could lose events, or drop the condition that stops a Delete from
// removing every archive.
import { Level, type AppenderReference, type LoggerConfig } from '@decaflog/core';
import type { ConfigNode } from '@decaflog/core/plugins';
import type { Configuration } from '../build/configuration';
import { isConsoleFallback } from '../build/missing-plugins';
import type { Loaded, ParsedSource } from './load';

export const hasNoEndMark = ({ file }: ParsedSource): boolean => /\.(properties|ya?ml)([?#].*)?$/i.test(file);

/** The console fallback does not count: a truncated name such as `type = Cons` looks like a missing plugin. */
const works = (reference: AppenderReference): boolean =>
  reference.handle !== undefined && !isConsoleFallback(reference);
const hasOutput = ({ references }: LoggerConfig): boolean => references.some(works);

/** Whether the configuration has a root logger and sends events to at least one appender. */
export const isComplete = ({ content: { hasRoot, hierarchy } }: Configuration): boolean =>
  hasRoot && hierarchy.configs.some(hasOutput);

/** Why `next` looks incomplete, judging by the output that `running` has and `next` would lose. */
export function whatIsLost(running: Loaded, next: Loaded): string | undefined {
  const [before, after] = [running.configuration.content, next.configuration.content];
  if (before.hasRoot && !after.hasRoot && after.hierarchy.configs.length === 1) return 'it has no logger';

  const lostInclude = running.files.some((file) => running.record.files.get(file) && isMissing(next, file));
  if (!lostInclude && changedDocuments(running, next).length === 0) return undefined;
  const root = after.hierarchy.lineageOf('')[0]!;
  const rootWrote = before.hasRoot && hasOutput(before.hierarchy.lineageOf('')[0]!);
  if (rootWrote && !(after.hasRoot && (hasOutput(root) || root.level === Level.OFF)))
    return 'its root logger has no appender left; if that is meant, give it the level OFF';
  const lost = next.configuration.references.find((each) => !works(each) && before.appenders.has(each.name));
  return lost && `it still refers to the appender "${lost.name}", which it no longer has`;
}

const isMissing = ({ record: { files } }: Loaded, file: string): boolean => files.has(file) && !files.get(file);

/** Why a file of `next` looks like a truncated copy of the same file in `running`. */
export function whereItEndsEarly(running: Loaded, next: Loaded): string | undefined {
  for (const [old, document] of changedDocuments(running, next)) {
    const [before, after] = [textOf(old), textOf(document)];
    const endsInLine = before.startsWith(after) && /^[ \t]*\S.*\n/.test(before.slice(after.length).replace('\r', ''));
    const isCut =
      (endsInLine && !after.endsWith('\n')) || (lacksLastLines(before, after) && size(document) < size(old));
    if (isCut) return `${document.file} lacks the end that it had; if that is meant, add a last line such as "# end"`;
  }
  return undefined;
}

/** The old and new version of each changed file whose format would not reveal a truncation. */
const changedDocuments = (running: Loaded, next: Loaded): (readonly [ParsedSource, ParsedSource])[] =>
  next.documents.filter(hasNoEndMark).flatMap((document) => {
    const old = running.documents.find(({ file }) => file === document.file);
    return old && textOf(old) !== textOf(document) ? [[old, document] as const] : [];
  });

/** The result is only compared, so the encoding does not matter once the zero bytes of UTF-16 are removed. */
const textOf = ({ content }: ParsedSource): string => content.toString('latin1').replaceAll('\0', '');

/** Compares keys and not values, because the version that was being written may have changed a value. */
function lacksLastLines(before: string, after: string): boolean {
  const keysOf = (text: string): string[] => text.match(/^[ \t]*\S[^=:\r\n]*/gm) ?? [];
  const [oldKeys, keys] = [keysOf(before), keysOf(after)];
  return keys.length < oldKeys.length && keys.every((key, index) => oldKeys[index]!.startsWith(key.trimEnd()));
}

/**
 * Counts elements and attributes. A logger that only sets a level is not counted, because deleting one is a routine
 * edit.
 */
function size({ root }: ParsedSource): number {
  const onlySetsLevel = ({ name, attributes, children }: ConfigNode): boolean =>
    /^(Async)?Logger$/i.test(name) &&
    children.length === 0 &&
    !attributes.some(({ name, value }) => /^levelAndRefs$/i.test(name) && value.includes(','));
  const count = (nodes: readonly ConfigNode[]): number =>
    nodes
      .filter((node) => !onlySetsLevel(node))
      .reduce((sum, { name, attributes, children }) => {
        const own = /^Loggers$/i.test(name) ? 0 : 1 + attributes.length;
        return sum + own + count(children);
      }, 0);
  return count(root.children);
}
