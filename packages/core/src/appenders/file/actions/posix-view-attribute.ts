import { definePlugin } from '../../../plugins/define-plugin';
import { many } from '../../../plugins/elements';
import { applyAccess, fileAccessAttributes } from '../../../sinks/file-access';
import { allOf, pathConditionKind, requireAllBuilt } from './conditions/path-condition';
import { searchAttributes } from './find-files';
import { pathAction } from './path-action';
import { rolloverActionKind } from './rollover-action';

const attributes = { ...searchAttributes, ...fileAccessAttributes };

export const posixViewAttribute = definePlugin({
  kind: rolloverActionKind,
  name: 'PosixViewAttribute',
  description: 'Sets the permissions, owner and group of files after each rollover.',
  attributes,
  elements: { conditions: many(pathConditionKind, 'A file is changed if all of these accept it') },
  create(values, context) {
    const { conditions, filePermissions, fileOwner, fileGroup, followLinks } = values;
    requireAllBuilt(context, conditions, attributes);
    if (filePermissions === undefined && !fileOwner && !fileGroup) {
      throw new Error('it needs filePermissions, fileOwner or fileGroup');
    }
    if (process.platform === 'win32') context.warn('it has no effect on Windows');
    return pathAction(values, context, {
      // A change made through a link would reach a file outside the folder.
      select: (files, _, now) =>
        files.filter(allOf(conditions).begin(now)).filter(({ stats }) => followLinks || !stats.isSymbolicLink()),
      apply: ({ path }) => applyAccess(path, values),
    });
  },
});
