import { flag, text } from '../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { defineKind } from '../../plugins/kinds';
import type { PluginContext } from '../../plugins/plugin-context';
import { inHashOrder } from '../hash-order';
import { compileLayoutPattern } from './compile-pattern';
import type { Formatter } from './converter';
import { anyRequiresLocation } from './segment';

export const DEFAULT_PATTERN = '%m%n';

/**
 * Takes the place of a PatternLayout's `pattern`, and formats each event with the pattern that suits it.
 * @example
 * const short = context.create('layout', 'PatternLayout', { pattern: '%m%n' })!;
 * const long = context.create('layout', 'PatternLayout', { pattern: '%d %c %m%n' })!;
 * const selector: PatternSelector = { format: (event) => (event.thrown ? long : short).format(event) };
 */
export interface PatternSelector {
  readonly format: Formatter;
  /** @internal See `Layout.requiresLocation`. */
  readonly requiresLocation?: boolean | undefined;
}

export const patternSelectorKind = defineKind<PatternSelector>('patternSelector');

/** A `<PatternMatch>` element: the pattern that a selector uses for one key. */
export interface PatternMatch {
  readonly key: string;
  readonly pattern: string;
}

const patternMatchKind = defineKind<PatternMatch & { context: PluginContext }>('patternMatch');

export const patternMatch = definePlugin({
  kind: patternMatchKind,
  name: 'PatternMatch',
  description: 'The pattern that a selector uses for one key.',
  attributes: {
    key: text("A level, a marker or a script's result").required(),
    pattern: text('The conversion pattern'),
  },
  // The context is passed on, so that a mistake in the pattern is reported at this element's position.
  create({ key, pattern }, context) {
    if (pattern === undefined) throw new Error('it needs the attribute "pattern"');
    return { key, pattern, context };
  },
});

/** The attributes that PatternLayout and the selectors share. */
export const patternSettings = {
  alwaysWriteExceptions: flag("Adds the event's error if no converter prints it").default(true),
  disableAnsi: flag('`%highlight` and `%style` print no escape codes').default(false),
  noConsoleNoAnsi: flag('Like `disableAnsi`, but only if input or output is not a terminal').default(false),
};

export const selectorAttributes = {
  defaultPattern: text('The pattern for events that match no key').default(DEFAULT_PATTERN),
  ...patternSettings,
};

export const selectorElements = { matches: many(patternMatchKind, 'The patterns to choose from') };

/** The compiled patterns of a selector, with the keys in the order in which Log4j tries them. */
export function compileChoices(
  { matches, defaultPattern, ...settings }: ValuesOf<typeof selectorAttributes, typeof selectorElements>,
  context: PluginContext,
): { choices: [string, Formatter][]; fallback: Formatter; requiresLocation: boolean | undefined } {
  if (matches.length === 0) throw new Error('it has no PatternMatch');
  const byKey = new Map(
    matches.map((match) => [match.key, compileLayoutPattern(match.pattern, match.context, settings)]),
  );
  const fallback = compileLayoutPattern(defaultPattern, context, { ...settings, attribute: 'defaultPattern' });
  return {
    choices: inHashOrder([...byKey.keys()], 16).map((key) => [key, byKey.get(key)!.format]),
    fallback: fallback.format,
    requiresLocation: anyRequiresLocation([...byKey.values(), fallback]),
  };
}
