import type { PluginContext } from '../../../../plugins/plugin-context';
import type { FoundFile } from '../find-files';
import type { PathCondition } from './path-condition';

/** Adds up `weigh` for each file. Accepts the file that takes the sum over `limit`, and every file after it. */
export function accumulate(
  limit: number | undefined,
  weigh: (file: FoundFile) => number,
  context: PluginContext,
): PathCondition {
  if (limit === undefined) context.error('without a valid "exceeds" it accepts no file');
  else if (limit <= 0) throw new Error('"exceeds" must be more than 0');
  return {
    begin() {
      let sum = 0;
      return (file) => (sum += weigh(file)) > (limit ?? Infinity);
    },
  };
}
