import type { ConverterToken } from '@decaflog/core/formats';
import type { Position } from '@decaflog/core/plugins';
import { parsePattern, registry } from '@decaflog/decaflog/tooling';
import { childrenOf, writtenAttributes, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';

const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  PatternLayout: ['pattern', 'header', 'footer'],
  PatternMatch: ['pattern'],
  GelfLayout: ['messagePattern'],
  SMTP: ['subject'],
};

const patternAttributesOf = ({ plugin }: Element): readonly string[] =>
  plugin.kind === 'patternSelector' ? ['defaultPattern'] : (ATTRIBUTES[plugin.name] ?? []);

const MAX_NESTING = 32;

interface FoundPattern {
  readonly element: Element;
  readonly key: string;
  /** With its lookups resolved. */
  readonly text: string;
  readonly position: Position;
}

/** The conversion patterns that are written in the file and actually used. */
export function patternsOf({ elements }: Model): FoundPattern[] {
  return elements.flatMap((element) => {
    const hasSelector = childrenOf(element, 'patternSelector').length > 0;
    return (hasSelector ? [] : patternAttributesOf(element)).flatMap((key) => {
      const [text, attribute] = [element.values[key], writtenAttributes(element.node).get(key)];
      return typeof text === 'string' && attribute ? { element, key, text, position: attribute.position } : [];
    });
  });
}

/** The converters of a pattern, including those in nested patterns. */
export function convertersOf(pattern: string, names = registry.namesOf('converter'), depth = 0): ConverterToken[] {
  return parsePattern(pattern, names).flatMap((token) => {
    if (token.kind !== 'converter') return [];
    // Every converter that wraps a pattern takes it as its first option. In a date format, `%` is only text.
    const inner = depth < MAX_NESTING && token.name !== undefined && !isDate(token) ? token.options[0] : undefined;
    return [token, ...(inner ? convertersOf(inner, names, depth + 1) : [])];
  });
}

export const convertersOfFilePattern = (pattern: string): ConverterToken[] =>
  convertersOf(pattern, ['d', 'date', 'i', 'index']);

export const isDate = ({ name }: ConverterToken): boolean => name === 'd' || name === 'date';
