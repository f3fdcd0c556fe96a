import { FormatError } from '../format-error';

/** One `%…` of a format: `%[index$][flags][width][.precision]conversion`. */
export interface Specifier {
  /** As it was written. */
  readonly source: string;
  /** The position of its value, from 0. Undefined for `%%` and `%n`. */
  readonly index: number | undefined;
  readonly flags: string;
  /** 0 if none is given. */
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case; `t` for all dates and times. */
  readonly conversion: string;
  readonly upperCase: boolean;
  /** The letter after a `t`. */
  readonly field: string;
}

/** How many characters the widths and the precisions of numbers in one format may ask for, all together. */
const MAX_PADDING = 100_000;
const MAX_INT = 2 ** 31 - 1;

/** The flags that each conversion takes, and a `.` if it takes a precision. */
const ALLOWED: Readonly<Record<string, string>> = {
  b: '-.',
  h: '-.',
  s: '-.',
  c: '-',
  t: '-',
  d: '-+ 0,(',
  o: '-#+ 0(',
  x: '-#+ 0(',
  e: '-#+ 0(.',
  f: '-#+ 0,(.',
  g: '-+ 0,(.',
  a: '-#+ 0.',
  '%': '-',
  n: '',
};

// A width cannot start with 0, which is a flag. Excluding that here prevents backtracking over a long run of zeros.
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?(?:([tT])([a-zA-Z])|([a-zA-Z%]))|%/g;
const CONVERSION = /^[bBhHsScCtTdoxXeEfgGaAn%]$/;
const DATE_FIELD = /^[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]$/;

/**
 * Splits a `java.util.Formatter` format into literal strings and specifiers. Throws a FormatError where Java throws.
 */
export function* parseFormat(format: string): Generator<string | Specifier> {
  let from = 0;
  let next = 0;
  let previous: number | undefined;
  let padding = 0;
  for (const match of format.matchAll(SPECIFIER)) {
    const [source, position, flags = '', width, precision, time, field = '', letter = time] = match;
    if (!letter) throw new FormatError(`the % at character ${match.index + 1} starts no conversion; %% prints one`);
    if (!CONVERSION.test(letter) || (time && !DATE_FIELD.test(field)))
      throw new FormatError(`Java has no conversion ${source}`);
    if (position !== undefined && (Number(position) < 1 || Number(position) > MAX_INT))
      throw new FormatError(`the position in ${source} is out of range; the first value is 1$`);

    const takesValue = letter !== '%' && letter !== 'n';
    if (takesValue && !flags.includes('<')) previous = position === undefined ? next++ : Number(position) - 1;
    if (takesValue && previous === undefined) throw new FormatError(`${source} has no value before it`);
    const specifier: Specifier = {
      source,
      index: takesValue ? previous : undefined,
      flags,
      width: Number(width ?? 0),
      precision: precision === undefined ? undefined : Number(precision),
      conversion: letter.toLowerCase(),
      upperCase: letter !== letter.toLowerCase(),
      field,
    };
    check(specifier);
    padding += specifier.width + ('efga'.includes(specifier.conversion) ? Number(precision ?? 0) : 0);
    if (padding > MAX_PADDING) throw new FormatError(`its widths and precisions add up to more than ${MAX_PADDING}`);
    yield format.slice(from, match.index);
    yield specifier;
    from = match.index + source.length;
  }
  yield format.slice(from);
}

function check({ source, index, flags, width, precision, conversion }: Specifier): void {
  const allowed = ALLOWED[conversion] + (index === undefined ? '' : '<');
  const has = (flag: string): boolean => flags.includes(flag);
  const refuse = (reason: string): never => {
    throw new FormatError(`${source} ${reason}`);
  };
  for (const flag of flags) if (!allowed.includes(flag)) refuse(`cannot have the flag "${flag}"`);
  if (new Set(flags).size < flags.length) refuse('has a flag twice');
  if ((has('+') && has(' ')) || (has('-') && has('0'))) refuse('has flags that exclude each other');
  if ((has('-') || has('0')) && width === 0) refuse('needs a width');
  if (conversion === 'n' && width > 0) refuse('cannot have a width');
  if (precision !== undefined && (!allowed.includes('.') || precision > MAX_INT)) refuse('cannot have that precision');
}
