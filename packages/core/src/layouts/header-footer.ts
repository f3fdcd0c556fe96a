import { needless } from '../plugins/attributes';
import type { PluginContext } from '../plugins/plugin-context';
import { compilePattern } from './pattern/compile-pattern';
import { withEmptyEvent } from './pattern/header-footer';

/** Compiles the pattern of a header or footer. It is applied to an empty event of the root logger. */
export function compileHeaderOrFooter(pattern: string, context: PluginContext, attribute: string): () => string {
  return withEmptyEvent(compilePattern(pattern, context, { attribute }));
}

/** For layouts on which Log4j accepts these two attributes, but never writes them. */
export const unwrittenHeaderAndFooter = {
  header: needless('Log4j accepts it on this layout but does not write it'),
  footer: needless('Log4j accepts it on this layout but does not write it'),
};
