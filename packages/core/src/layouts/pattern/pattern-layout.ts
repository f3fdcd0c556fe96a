import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { optional } from '../../plugins/elements';
import { charset } from '../../charsets/charset';
import type { Layout } from '../layout';
import { compileLayoutPattern } from './compile-pattern';
import { withEmptyEvent } from './header-footer';
import { DEFAULT_PATTERN, patternSelectorKind, patternSettings } from './pattern-selector';
import { replaceKind } from './replace';

export const patternLayout = definePlugin({
  kind: 'layout',
  name: 'PatternLayout',
  description: 'Formats each event with a conversion pattern.',
  attributes: {
    pattern: text('The conversion pattern').default(DEFAULT_PATTERN),
    charset: charset('The charset of the output; UTF-8 by default'),
    header: text('A pattern that is written when the output is opened'),
    footer: text('A pattern that is written when the output is closed'),
    ...patternSettings,
  },
  elements: {
    selector: optional(patternSelectorKind, 'Chooses a pattern for each event, in place of `pattern`'),
    replace: optional(replaceKind, 'Replaces text in the output'),
  },
  create({ pattern, charset, header, footer, selector, replace, ...settings }, context) {
    const compile = (source: string, attribute: string): Layout => {
      const { format, requiresLocation } =
        selector ?? compileLayoutPattern(source, context, { ...settings, attribute });
      return { format: replace ? (event) => replace.apply(format(event)) : format, requiresLocation };
    };
    const headerOrFooter = (source: string | undefined, attribute: string) => {
      if (!source) return undefined;
      if (selector)
        context.warn("beside a pattern selector, the selector's pattern is written in its place", attribute);
      return withEmptyEvent(compile(source, attribute).format);
    };
    return {
      ...compile(pattern, 'pattern'),
      header: headerOrFooter(header, 'header'),
      footer: headerOrFooter(footer, 'footer'),
      charset,
    };
  },
});
