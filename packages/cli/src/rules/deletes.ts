import type { FoundFile } from '@decaflog/core/files';
import { FilePattern } from '@decaflog/decaflog/tooling';
import os from 'node:os';
import path from 'node:path';
import { childrenOf, flatten, positionOf, written, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import type { Warn } from './finding';
import { checkRetention } from './retention';
import { isForeignPath } from './structure';

const DAY = 86_400_000;
const SHARED_FOLDERS = [
  '/',
  '/tmp',
  '/var',
  '/var/tmp',
  '/var/log',
  '/home',
  '/opt',
  '/usr',
  '/usr/local',
  '/srv',
  '/etc',
];
/** Sample files that belong to someone else, in a project's directory and in a shared directory. */
const PROJECT_FILES = ['package.json', 'src/main.js'];
const SHARED_FILES = [...PROJECT_FILES, 'other.log', 'other.log.2.gz', 'other/other.log', 'other/other.log.2.gz'];

export function checkDeletes(model: Model, warn: Warn): void {
  const rolling = model.elements.filter(({ values }) => typeof values.filePattern === 'string');
  const archives = new Map(rolling.map((appender) => [appender, archivesOf(appender, model)]));
  const allDeletes = model.elements.filter(({ plugin }) => plugin.name === 'Delete');
  for (const [appender, own] of archives) {
    const deletes = childrenOf(appender, 'rolloverStrategy')
      .flatMap(flatten)
      .filter(({ plugin }) => plugin.name === 'Delete');
    if (deletes.length === 0 && !(own[0] && allDeletes.some((action) => mayRemove(action, own[0]!, model))))
      checkRetention(appender, warn);
    for (const action of deletes) checkWidth(action, model, warn);
    // Do not warn if any Delete matches any archive: it may be meant for another appender's archives, and the other
    // Deletes for unrelated files.
    const all = [...archives.values()].flat();
    if (!own[0] || deletes.some((action) => all.some((archive) => !whyMissed(action, archive, model)))) continue;
    for (const action of deletes) {
      const { culprit, key, cause } = whyMissed(action, own[0], model)!;
      warn(
        'delete-misses-archives',
        positionOf(culprit, key),
        `<Delete> never removes this appender's archives: ${cause}`,
      );
    }
  }
}

/** Sample archive paths, spread over the coming year. */
function archivesOf({ values }: Element, { resolve }: Model): string[] {
  const pattern = new FilePattern(values.filePattern as string, { replace: resolve }, () => undefined);
  return [0, 40, 130, 290].map(
    (days, index) => pattern.at(Date.now() + days * DAY).stem(index + 1) + (pattern.extension ?? ''),
  );
}

const baseOf = ({ values }: Element, { resolve }: Model): string => resolve(values.basePath as string);

/** Whether a Delete that belongs to another appender could remove this archive. */
function mayRemove(action: Element, archive: string, model: Model): boolean {
  const base = baseOf(action, model);
  const isOutside = path.relative(base, archive).split(path.sep)[0] === '..';
  return (!isOutside || base.includes('${')) && !whyMissed(action, archive, model);
}

/** The IfFileName conditions that every deleted file must satisfy. */
const nameConditions = (parent: Element): Element[] =>
  childrenOf(parent, 'pathCondition').flatMap((condition) => {
    const { name } = condition.plugin;
    if (name === 'IfAny' || name === 'IfNot') return [];
    return [...(name === 'IfFileName' ? [condition] : []), ...nameConditions(condition)];
  });

function accepts({ values }: Element, relative: string): boolean {
  const matches = (values.glob ?? values.regex) as (file: Pick<FoundFile, 'relative'>) => boolean;
  return matches({ relative });
}

/**
 * Why the Delete action cannot remove the archive. Returns undefined if it can, or if that cannot be determined
 * statically.
 */
function whyMissed(
  action: Element,
  archive: string,
  model: Model,
): { culprit: Element; key: string; cause: string } | undefined {
  const base = baseOf(action, model);
  const relative = path.relative(base, archive);
  if (relative.includes('${') || isForeignPath(base) || isForeignPath(archive)) return undefined;
  const steps = relative.split(path.sep);
  if (steps[0] === '..' || path.isAbsolute(relative)) {
    // If the file names differ as well as the directory, the action is meant for other files.
    const isForOthers = nameConditions(action).some(
      (each) => !accepts(each, path.basename(archive)) && !accepts(each, `folder/${path.basename(archive)}`),
    );
    if (base.includes('${') || isForOthers) return undefined;
    const shown = path.isAbsolute(base) ? archive : path.relative('', archive);
    return {
      culprit: action,
      key: 'basePath',
      cause: `one such as ${shown} lies outside ${base}; set "basePath" to their folder`,
    };
  }
  const maxDepth = action.values.maxDepth as number;
  if (steps.length > maxDepth) {
    const cause = `one such as ${relative} lies deeper than it looks; write maxDepth="${steps.length}"`;
    return { culprit: action, key: 'maxDepth', cause };
  }
  if (childrenOf(action, 'scriptCondition').length > 0) return undefined;
  for (const culprit of nameConditions(action)) {
    const key = culprit.values.glob ? 'glob' : 'regex';
    const source = model.resolve(written(culprit, key)?.value ?? '');
    if (source.includes('${') || accepts(culprit, relative)) continue;
    const example = steps.join('/').replace(/\d[\d_./-]*\d|\d/g, (digits) => digits.replace(/[^/]+/g, '*'));
    const cause = `${source} does not match ${relative}, their path below "basePath"; write glob="${example}"`;
    return { culprit, key, cause };
  }
  return undefined;
}

function checkWidth(action: Element, model: Model, warn: Warn): void {
  const base = baseOf(action, model);
  const folder = path.resolve(base);
  const isShared = [...SHARED_FOLDERS, os.homedir(), os.tmpdir()].some((shared) => path.resolve(shared) === folder);
  const holdsProject = !path.relative(folder, '').startsWith('..');
  const conditions = nameConditions(action);
  const hasOtherNames = flatten(action).some(
    (each) =>
      each.plugin.kind === 'scriptCondition' || (each.plugin.name === 'IfFileName' && !conditions.includes(each)),
  );
  if (base.includes('${') || hasOtherNames || !(isShared || holdsProject)) return;
  const victim = (isShared ? SHARED_FILES : PROJECT_FILES).find(
    (file) =>
      file.split('/').length <= (action.values.maxDepth as number) && conditions.every((each) => accepts(each, file)),
  );
  if (!victim) return;
  const message =
    `<Delete> can remove files that are not this appender's, such as ${path.join(base, victim)}; ` +
    'give the logs a folder of their own, or match only their names with <IfFileName>';
  warn('delete-too-wide', positionOf(action, 'basePath'), message);
}
