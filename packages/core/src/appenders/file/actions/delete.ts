import { fs } from '../../../platform/file-system';
import { flag } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { many, optional } from '../../../plugins/elements';
import { discard } from '../../../sinks/discard';
import { status } from '../../../status/status-logger';
import { findWriter } from '../locking/find-writer';
import { allOf, pathConditionKind, requireAllBuilt } from './conditions/path-condition';
import { scriptConditionKind } from './conditions/script-condition';
import { searchAttributes, statsOf, type FoundFile } from './find-files';
import { pathAction } from './path-action';
import { rolloverActionKind } from './rollover-action';
import { newestFirst, pathSorterKind } from './sort-by-modification-time';

function remove({ path, stats }: FoundFile, followLinks: boolean): void {
  // Logging has continued since the file was selected, so it may have been written to or replaced by another file.
  const current = statsOf(path, followLinks);
  if (current.ino !== stats.ino || (current.isFile() && current.size !== stats.size)) return;
  if (!fs.lstatSync(path).isDirectory()) discard(path);
  else if (fs.readdirSync(path).length === 0) fs.rmdirSync(path);
}

const attributes = {
  ...searchAttributes,
  testMode: flag('If true, nothing is deleted, and the status log names each file at INFO').default(false),
};

export const deleteAction = definePlugin({
  kind: rolloverActionKind,
  name: 'Delete',
  description: 'Deletes files after each rollover.',
  attributes,
  elements: {
    conditions: many(pathConditionKind, 'A file is deleted if all of these accept it'),
    script: optional(scriptConditionKind, 'Chooses the files, in place of the conditions'),
    sorter: optional(pathSorterKind, 'The order of the files; without it, the newest comes first'),
  },
  create({ conditions, script, sorter, testMode, ...search }, context) {
    requireAllBuilt(context, [...conditions, script, sorter], attributes);
    if (!script && conditions.length === 0) throw new Error('it needs a condition, such as IfFileName');
    return pathAction(search, context, {
      select(files, basePath, now) {
        files.sort((sorter ?? newestFirst).compare);
        return script ? script.select(basePath, files) : files.filter(allOf(conditions).begin(now));
      },
      *apply(file) {
        // Log4j deletes a file even if it is still in use, which loses all later events. We skip such a file.
        const writer = yield* findWriter(file.path);
        if (writer) status.info(`Delete spares ${file.path}: ${writer} is writing it`, context.position());
        else if (testMode) status.info(`Delete would remove ${file.path}, but testMode is on`, context.position());
        else remove(file, search.followLinks);
      },
    });
  },
});
