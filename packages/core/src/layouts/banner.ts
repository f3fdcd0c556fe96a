import type { PluginContext } from '../plugins/plugin-context';
import { compilePattern } from './pattern/compile-pattern';
import { compileFrame } from './pattern/frame';

/** A header or footer: a pattern that is applied to an empty event of the root logger. */
export function compileBanner(pattern: string, context: PluginContext, attribute: string): () => string {
  return compileFrame(compilePattern(pattern, context, { attribute }));
}
