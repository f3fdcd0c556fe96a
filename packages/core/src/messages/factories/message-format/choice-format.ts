import { FormatError } from '../format-error';
import { unquote } from './parse-pattern';

interface Choice {
  readonly limit: number;
  /** True for `<`, which leaves the limit itself out. */
  readonly above: boolean;
  readonly text: string;
}

const reaches = (value: number, { limit, above }: Choice): boolean => (above ? value > limit : value >= limit);

function toChoice(source: string): Choice {
  const [, number = '', sign, text = ''] = /^([^#<≤]*)([#<≤])([^]*)$/.exec(source) ?? [];
  const limit = number.trim() === '' ? NaN : Number(number.replace('∞', 'Infinity'));
  if (Number.isNaN(limit)) throw new FormatError('each choice needs a number and # or < before its text');
  return { limit, above: sign === '<', text: unquote(text) };
}

/**
 * Compiles a `java.text.ChoiceFormat` pattern, such as `0#none|1#one|1<many`. Throws a FormatError if it is invalid.
 */
export function compileChoiceFormat(pattern: string): (value: number) => string {
  const choices = (pattern.match(/(?:'[^']*'?|[^'|])+/g) ?? ['']).map(toChoice);
  const follows = (next: Choice, previous: Choice): boolean =>
    next.limit > previous.limit || (next.limit === previous.limit && next.above && !previous.above);
  if (!choices.every((choice, index) => index === 0 || follows(choice, choices[index - 1]!)))
    throw new FormatError('the numbers of the choices must rise');
  return (value) => (choices.findLast((choice) => reaches(value, choice)) ?? choices[0]!).text;
}
