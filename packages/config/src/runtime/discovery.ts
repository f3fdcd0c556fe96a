import { classPath, isFile, log4jProperty } from '@decaflog/core/environment';
import path from 'node:path';

/** Log4j's order of preference. */
const EXTENSIONS = ['properties', 'yaml', 'yml', 'json', 'jsn', 'xml'];

export const splitLocations = (list: string): string[] =>
  list
    .split(',')
    .map((location) => location.trim())
    .filter(Boolean);

export const namedLocations = (): string[] => splitLocations(log4jProperty('log4j2.configurationFile') ?? '');

/**
 * The files to read and merge: those named by a property or environment variable, or else the first one found on the
 * class path.
 */
export function discover(): string[] {
  const named = namedLocations();
  if (named.length > 0) return named;
  const folders = classPath();
  for (const stem of stems()) {
    for (const extension of EXTENSIONS) {
      const found = folders.map((folder) => path.join(folder, `${stem}.${extension}`)).find(isFile);
      if (found) return [found];
    }
  }
  return [];
}

export function describeSearch(): string {
  const names = stems().map((stem) => `${stem}.xml`);
  return (
    `No configuration was found. Looked for ${names.join(', ')} (or .properties, .yaml, .json) in ` +
    `${classPath().join(', ')}; LOG4J_CONFIGURATION_FILE names one elsewhere`
  );
}

const stems = (): string[] => [...(process.env.NODE_ENV === 'test' ? ['log4j2-test'] : []), 'log4j2', 'log4j2-spring'];
