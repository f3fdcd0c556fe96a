/** One of the seven parts of a cron expression. */
export interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly maxStep: number;
  /** The names of the values, such as JAN or SUN, starting with the name of `min`. */
  readonly words?: readonly string[];
}

export const SECOND: Field = { name: 'second', min: 0, max: 59, maxStep: 59 };
export const MINUTE: Field = { name: 'minute', min: 0, max: 59, maxStep: 59 };
export const HOUR: Field = { name: 'hour', min: 0, max: 23, maxStep: 23 };
export const DAY_OF_MONTH: Field = { name: 'day of the month', min: 1, max: 31, maxStep: 31 };
export const MONTH: Field = {
  name: 'month',
  min: 1,
  max: 12,
  maxStep: 12,
  words: ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'],
};
export const DAY_OF_WEEK: Field = {
  name: 'day of the week',
  min: 1,
  max: 7,
  maxStep: 7,
  words: ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'],
};
export const YEAR: Field = { name: 'year', min: 1970, max: 2199, maxStep: Infinity };

/** Parses a number or a name. Only the first three letters of a name count. */
export function parseValue(text: string, { name, min, max, words }: Field): number {
  const value = /^\d+$/.test(text) ? Number(text) : min + (words?.indexOf(text.slice(0, 3)) ?? -1);
  if (value >= min && value <= max) return value;
  const orWords = words ? ` or ${words[0]} to ${words.at(-1)}` : '';
  throw new Error(`the ${name} is "${text}", and must be ${min} to ${max}${orWords}`);
}

function parseTerm(term: string, field: Field): number[] {
  const match = /^(?:\*|(\d+|[A-Z]+)(?:-(\d+|[A-Z]+))?)?(?:\/(\d+))?$/.exec(term);
  if (term === '?') throw new Error(`"?" stands for a day only, not for the ${field.name}`);
  if (!match) throw new Error(`the ${field.name} is "${term}", which is no value, range or step`);
  const [, from, to, stepText] = match;
  const first = from === undefined ? field.min : parseValue(from, field);
  // Log4j ignores a step that follows a name, as in JAN/3 or MON-FRI/2.
  const step = stepText === undefined || /^[A-Z]/.test(term) ? undefined : Number(stepText);
  if (from === undefined && step !== undefined && step > field.maxStep) {
    throw new Error(`the ${field.name} has a step of ${step}, and the largest is ${field.maxStep}`);
  }
  if (step === 0 && from !== undefined) return [first];
  const open = from === undefined || step !== undefined;
  const last = to !== undefined ? parseValue(to, field) : open ? field.max : first;
  if (last < first && field === YEAR) throw new Error(`the years "${term}" run backwards`);

  // A range such as 22-2 or FRI-MON wraps around.
  const size = field.max - field.min + 1;
  const length = (last - first + size) % size;
  const values = [];
  for (let offset = 0; offset <= length; offset += step || 1) {
    values.push(field.min + ((first - field.min + offset) % size));
  }
  return values;
}

/** Expands a list of values, ranges and steps into its values, in ascending order. */
export function parseField(text: string, field: Field): number[] {
  const terms = text.split(',').filter(Boolean);
  if (terms.length === 0) throw new Error(`the ${field.name} is missing`);
  return [...new Set(terms.flatMap((term) => parseTerm(term, field)))].sort((a, b) => a - b);
}
