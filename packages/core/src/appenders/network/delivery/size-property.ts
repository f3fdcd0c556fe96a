import { log4jProperty } from '../../../environment/system-properties';
import { undefinedOnError } from '../../../platform/undefined-on-error';
import type { PluginContext } from '../../../plugins/plugin-context';
import { parseFileSize } from '../../file/actions/file-size';

const DEFAULTS = { 'log4j2.networkQueueSize': '32 MB', 'log4j2.spoolSize': '1 GB' };

/** Reads a system property that gives a number of bytes. */
export function sizeProperty(key: keyof typeof DEFAULTS, context: PluginContext): number {
  const fallback = DEFAULTS[key];
  const text = log4jProperty(key) ?? fallback;
  const bytes = undefinedOnError(() => parseFileSize(text));
  if (bytes) return bytes;
  context.warn(`${key} is "${text}", which is not a size such as 8 MB; ${fallback} holds`);
  return parseFileSize(fallback);
}
