import { sameName } from '../../../../plugins/config-node';
import { many } from '../../../../plugins/elements';
import { defineKind } from '../../../../plugins/kinds';
import type { PluginContext } from '../../../../plugins/plugin-context';
import type { FoundFile } from '../find-files';

export type PathTest = (file: FoundFile) => boolean;

/**
 * Selects files for an action such as Delete.
 * @example
 * const ifEmpty: PathCondition = { begin: () => (file) => file.stats.size === 0 };
 */
export interface PathCondition {
  /**
   * Called once for each pass over the files; `now` is the time of the rollover. Returns the test for that pass, which
   * may keep counts. If the test throws or returns anything but true or false, the pass selects no file at all.
   */
  begin(now: number): PathTest;
}

export const pathConditionKind = defineKind<PathCondition>('pathCondition');

export const nestedConditions = {
  nested: many(pathConditionKind, 'Nested conditions, which see only the files that this condition accepts'),
};

/**
 * Accepts the files that all conditions accept. A condition does not see, or count, a file that an earlier one
 * rejected.
 */
export function allOf(conditions: readonly PathCondition[]): PathCondition {
  return {
    begin(now) {
      const tests = conditions.map((condition) => condition.begin(now));
      return (file) => tests.every((test) => test(file));
    },
  };
}

/**
 * Throws if a child element failed to build, and so is missing from `built`. Attributes that are written as elements
 * are not counted. Log4j continues without an invalid condition, and so deletes the files that the condition was meant
 * to protect.
 */
export function requireAllBuilt({ node }: PluginContext, built: readonly unknown[], attributes: object = {}): void {
  const names = Object.keys(attributes);
  const written = node.children.filter((child) => !names.some((name) => sameName(name, child.name)));
  if (written.length > built.filter(Boolean).length) {
    throw new Error('an element inside it has a mistake, and without that one it could select too many files');
  }
}
