// A properties or YAML file is well-formed even when its end is missing, as while it is written or after a disk has
// filled up. Such a file could lose events, or lose the condition that keeps a Delete from taking every archive.
import { Level, type AppenderReference, type LoggerConfig } from '@decaflog/core';
import type { ConfigNode } from '@decaflog/core/plugins';
import type { Configuration } from '../build/configuration';
import type { Loaded, Part } from './load';

export const hasNoEndMark = ({ file }: Part): boolean => /\.(properties|ya?ml)([?#].*)?$/i.test(file);

const works = ({ handle }: AppenderReference): boolean => handle !== undefined;
const hasOutput = ({ references }: LoggerConfig): boolean => references.some(works);

/** Whether it sends events to any appender of its own. */
export const isComplete = ({ content: { hasRoot, hierarchy } }: Configuration): boolean =>
  hasRoot && hierarchy.configs.some(hasOutput);

/** Why `next` looks like a part of a configuration, judged by what `running` does and it would not. */
export function whatIsLost(running: Loaded, next: Loaded): string | undefined {
  const [before, after] = [running.configuration.content, next.configuration.content];
  if (before.hasRoot && !after.hasRoot && after.hierarchy.configs.length === 1) return 'it has no logger';

  const lostInclude = running.files.some((file) => running.record.files.get(file) && isMissing(next, file));
  if (!lostInclude && changedParts(running, next).length === 0) return undefined;
  const root = after.hierarchy.lineageOf('')[0]!;
  const rootWrote = before.hasRoot && hasOutput(before.hierarchy.lineageOf('')[0]!);
  if (rootWrote && !(after.hasRoot && (hasOutput(root) || root.level === Level.OFF)))
    return 'its root logger has no appender left; if that is meant, give it the level OFF';
  const lost = next.configuration.references.find((each) => !works(each) && before.appenders.has(each.name));
  return lost && `it still refers to the appender "${lost.name}", which it no longer has`;
}

const isMissing = ({ record: { files } }: Loaded, file: string): boolean => files.has(file) && !files.get(file);

/** Why a file of `next` looks like the beginning of the same file of `running`. */
export function whereItEndsEarly(running: Loaded, next: Loaded): string | undefined {
  for (const [old, part] of changedParts(running, next)) {
    const [before, after] = [textOf(old), textOf(part)];
    const endsInLine = before.startsWith(after) && /^[ \t]*\S.*\n/.test(before.slice(after.length).replace('\r', ''));
    const isCut = (endsInLine && !after.endsWith('\n')) || (lacksLastLines(before, after) && size(part) < size(old));
    if (isCut) return `${part.file} lacks the end that it had; if that is meant, add a last line such as "# end"`;
  }
  return undefined;
}

/** The old and the new form of each file that has changed and could be cut unnoticed. */
const changedParts = (running: Loaded, next: Loaded): (readonly [Part, Part])[] =>
  next.parts.filter(hasNoEndMark).flatMap((part) => {
    const old = running.parts.find(({ file }) => file === part.file);
    return old && textOf(old) !== textOf(part) ? [[old, part] as const] : [];
  });

/** Only compared, so the encoding does not matter, once the zeros of UTF-16 are gone. */
const textOf = ({ content }: Part): string => content.toString('latin1').replaceAll('\0', '');

/** It compares keys and not values, since the version that was being written may have changed a value. */
function lacksLastLines(before: string, after: string): boolean {
  const keysOf = (text: string): string[] => text.match(/^[ \t]*\S[^=:\r\n]*/gm) ?? [];
  const [oldKeys, keys] = [keysOf(before), keysOf(after)];
  return keys.length < oldKeys.length && keys.every((key, index) => oldKeys[index]!.startsWith(key.trimEnd()));
}

/** Counts elements and attributes. A logger that only sets a level is left out: to delete one is an everyday edit. */
function size({ root }: Part): number {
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
