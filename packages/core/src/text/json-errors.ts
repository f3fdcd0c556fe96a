import type { JsonMistake } from './json-syntax';

/** The deepest nesting that is allowed in a template or in the mutable filter's document. */
export const MAX_JSON_DEPTH = 100;

/** The line and column of an offset in `text`. Both count from 1. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Describes a syntax error in `text`. It quotes at most one character of the document. */
export function describeJsonMistake(mistake: JsonMistake, text: string): string {
  const next = text[mistake.offset];
  const found = next === undefined ? 'the text ends' : `found ${JSON.stringify(next)}`;
  switch (mistake.kind) {
    case 'unexpected':
    case 'trailing-comma':
      return `expected ${mistake.expected}, but ${found}`;
    case 'unclosed-string':
      return `expected a closing quote, but ${found}`;
    case 'unclosed-comment':
      return 'this comment is never closed';
    case 'control-character':
      return 'a control character must be escaped in a string';
    case 'bad-escape':
      return 'a backslash must be doubled here';
    case 'too-deep':
      return `it is nested deeper than the limit of ${MAX_JSON_DEPTH}`;
  }
}
