import type { PluginContext } from '../plugins/plugin-context';
import { compilePattern } from './pattern/compile-pattern';
import { withEmptyEvent } from './pattern/header-footer';

/** Compiles the pattern of a header or footer. It is applied to an empty event of the root logger. */
export function compileHeaderOrFooter(pattern: string, context: PluginContext, attribute: string): () => string {
  return withEmptyEvent(compilePattern(pattern, context, { attribute }));
}
