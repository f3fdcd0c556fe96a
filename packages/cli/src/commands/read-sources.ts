import type { Source } from '@decaflog/config/tooling';
import {
  causeOf,
  describeSearch,
  discover,
  findResource,
  isHttpUrl,
  readBytes,
  splitLocations,
} from '@decaflog/decaflog/tooling';
import { existsSync } from 'node:fs';
import { UsageError } from './command';

/**
 * Reads the files of one configuration. The operand is a path or a comma-separated list of files to merge. Without it,
 * the files are discovered as a service would discover them.
 */
export function readSources(operand: string | undefined): Source[] {
  const locations = operand === undefined ? discover() : existsSync(operand) ? [operand] : splitLocations(operand);
  if (locations.length === 0) throw new UsageError(operand === undefined ? describeSearch() : 'FILE is empty');
  return locations.map((location) => {
    if (isHttpUrl(location))
      throw new UsageError('this command opens no connection; download the file and name the copy');
    const file = findResource(location);
    if (!file) throw new UsageError(`${location} ${existsSync(location) ? 'is a folder' : 'does not exist'}`);
    try {
      return { file, content: readBytes(file), remote: false };
    } catch (thrown) {
      throw new Error(`${location} cannot be read: ${causeOf(thrown)}`, { cause: thrown });
    }
  });
}
