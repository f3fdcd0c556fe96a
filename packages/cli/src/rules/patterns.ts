import { didYouMean, registry } from '@decaflog/decaflog/tooling';
import { enclosing, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { convertersOf, patternsOf, type FoundPattern } from './find-patterns';
import type { Warn } from './finding';

/** Whether the appender writes events with no separator between them, as the console and all files do. */
const isStream = (appender: Element | undefined): boolean =>
  appender !== undefined && (appender.plugin.traits?.output === 'stream' || 'fileName' in appender.plugin.attributes);

export function checkPatterns(model: Model, warn: Warn): void {
  const names = registry.namesOf('converter');
  // A pattern defined in a Property can be used by many layouts but needs only one fix, so it is reported once.
  const seen = new Set<string>();
  const once: Warn = (rule, position, message) => {
    if (!seen.has(message)) warn(rule, position, message);
    seen.add(message);
  };
  for (const pattern of patternsOf(model)) {
    const { text, position, element } = pattern;
    const converters = convertersOf(text, names);
    for (const { word, name } of converters) {
      const rest = word.slice(name?.length);
      if (name === undefined || !/^[a-z]/i.test(rest)) continue;
      const meant = names.find((each) => each.toLowerCase() === word.toLowerCase());
      // `%rms` is a time with its unit, and `%nCaused by` a new line.
      if (!meant && (word === 'rms' || (name === 'n' && /^[A-Z]/.test(rest)))) continue;
      const near = didYouMean(
        `%${word}`,
        names.filter((each) => each.length > 2).map((each) => `%${each}`),
      );
      const fix = meant ? `; write %${meant}` : near || `; for an entry of the context, write %X{${word}}`;
      const message = `%${word} is not a conversion word: it is read as %${name} and the text "${rest}"${fix}`;
      (isFromProperty(pattern, word) ? once : warn)('converter-prefix', position, message);
    }

    const isRecord = /^(pattern|defaultPattern)$/.test(pattern.key) && isStream(enclosing(element, 'appender'));
    const mayEndLine = /\\[nr]|[\n\r]|\$\{/.test(text) || converters.some(({ name }) => name === 'n');
    if (isRecord && text !== '' && !mayEndLine)
      warn(
        'no-line-end',
        position,
        'The pattern has no line end, so all events run together on one line; add %n at its end',
      );
  }
}

const isFromProperty = ({ element: { node } }: FoundPattern, word: string): boolean =>
  ![...node.attributes.map(({ value }) => value), ...node.children.map(({ text }) => text)].some((text) =>
    text?.includes(word),
  );
