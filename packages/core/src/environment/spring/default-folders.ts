import path from 'node:path';
import { classPath } from '../resources';

/** The extensions of Spring's settings files. A later one overrides an earlier one. */
export const SETTINGS_EXTENSIONS = ['yaml', 'yml', 'properties'];

/**
 * The folders in which Spring looks for application.properties, in two groups: those that a Java build would pack into
 * the jar, and those next to the jar. A later folder overrides an earlier one.
 */
export function defaultFolders(): string[][] {
  const resources = path.join('src', 'main', 'resources');
  const packed = classPath()
    .filter((folder) => folder.endsWith(resources))
    .reverse();
  const beside = packed.map((folder) => folder.slice(0, -resources.length));
  return [packed, beside].map((roots) => roots.flatMap((root) => [root + path.sep, path.join(root, 'config/')]));
}
