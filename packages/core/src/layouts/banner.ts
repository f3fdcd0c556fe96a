import { LogEvent } from '../events/log-event';
import { Level } from '../levels/level';
import type { PluginContext } from '../plugins/plugin-context';
import { compilePattern } from './pattern/compile-pattern';

/** A header or footer: a pattern that is applied to an empty event of the root logger. */
export function compileBanner(pattern: string, context: PluginContext, attribute: string): () => string {
  const format = compilePattern(pattern, context, { attribute });
  return () => format(new LogEvent('', Level.ERROR, undefined, ''));
}
