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
import { WrongCall } from './command';

/** The files of one configuration: a path, a comma-separated list that is merged, or what a service would find. */
export function readSources(operand: string | undefined): Source[] {
  const locations = operand === undefined ? discover() : existsSync(operand) ? [operand] : splitLocations(operand);
  if (locations.length === 0) throw new WrongCall(operand === undefined ? describeSearch() : 'FILE is empty');
  return locations.map((location) => {
    if (isHttpUrl(location))
      throw new WrongCall('this command opens no connection; download the file and name the copy');
    const file = findResource(location);
    if (!file) throw new WrongCall(`${location} ${existsSync(location) ? 'is a folder' : 'does not exist'}`);
    try {
      return { file, content: readBytes(file), remote: false };
    } catch (thrown) {
      throw new Error(`${location} cannot be read: ${causeOf(thrown)}`, { cause: thrown });
    }
  });
}
