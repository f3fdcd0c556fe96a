import { definePlugin } from '../../../../plugins/define-plugin';
import { one } from '../../../../plugins/elements';
import { defineKind } from '../../../../plugins/kinds';
import { scriptKind } from '../../../../scripts/script';
import type { FoundFile } from '../find-files';
import { PathWithAttributes, ScriptPath } from './script-files';

export interface ScriptCondition {
  select(basePath: string, files: readonly FoundFile[]): FoundFile[];
}

export const scriptConditionKind = defineKind<ScriptCondition>('scriptCondition');

export const scriptCondition = definePlugin({
  kind: scriptConditionKind,
  name: 'ScriptCondition',
  description: 'Lets a script choose the files that Delete removes.',
  elements: { script: one(scriptKind, 'Gets `basePath` and `pathList`, and returns a list of entries of `pathList`') },
  create: ({ script }): ScriptCondition => ({
    select(basePath, files) {
      const entries = new Map<unknown, FoundFile>(files.map((file) => [new PathWithAttributes(file), file]));
      const chosen = script.run({ basePath: new ScriptPath(basePath), pathList: [...entries.keys()] }) ?? [];
      if (!Array.isArray(chosen) || !chosen.every((entry) => entries.has(entry))) {
        throw new Error(`script "${script.name}" must return a list of entries of pathList, so nothing was deleted`);
      }
      return chosen.map((entry) => entries.get(entry)!);
    },
  }),
});
