import { LETTERS, type Letter } from './date-fields';
import { resolveLocale } from './date-locale';
import { LEGACY_LETTERS, SIMPLE_LETTERS } from './legacy-date-fields';
import type { DateField } from './moment';
import { resolveZone, type Zone } from './zone';

interface DateFormatOptions {
  readonly zone?: Zone | string | undefined;
  /** A language tag, such as `de-DE`. */
  readonly locale?: string | undefined;
  /** `simple` selects Java's SimpleDateFormat, which `${date:…}` uses. The default is the dialect of `%d`. */
  readonly dialect?: 'simple';
}

/** A literal string, or a pattern letter with the number of times that it is repeated. */
type DateToken = string | { readonly letter: string; readonly count: number };

/** Splits a date pattern into tokens. Throws if a quote is never closed, unless `lenient` is true. */
function tokenizeDatePattern(pattern: string, lenient = false): DateToken[] {
  const tokens: DateToken[] = [];
  for (const match of pattern.matchAll(/([A-Za-z])\1*|'((?:[^']|'')*)('?)|[^A-Za-z']+/g)) {
    const [text, letter, quoted, closed] = match;
    if (letter) tokens.push({ letter, count: text.length });
    else if (quoted === undefined) tokens.push(text);
    else if (closed || lenient) tokens.push(text === "''" ? "'" : quoted.replaceAll("''", "'"));
    else throw new Error(`the quote at character ${match.index + 1} of the date pattern "${pattern}" is never closed`);
  }
  return tokens;
}

/**
 * Compiles a Java date pattern into a formatting function, and throws if the pattern is invalid. The function
 * recomputes only the sub-second fields until the second changes.
 * @example
 * compileDateFormat('yyyy-MM-dd HH:mm', { zone: 'UTC' })(0); // 1970-01-01 00:00
 */
export function compileDateFormat(pattern: string, options: DateFormatOptions = {}): (millis: number) => string {
  const fields = options.dialect === 'simple' ? fieldsOf(pattern, SIMPLE_LETTERS) : log4jFields(pattern);
  const zone = typeof options.zone === 'object' ? options.zone : resolveZone(options.zone);
  const locale = resolveLocale(options.locale);
  let second = NaN;
  let pieces: ReturnType<DateField>[] = [];
  let last = NaN;
  let text = '';

  function prepareSecond(millis: number): void {
    const offset = zone.offsetAt(millis);
    const moment = { millis, offset, local: new Date(millis + offset), zone, locale };
    second = millis;
    pieces = [];
    let run: string[] = [];
    for (const field of fields) {
      const piece = field(moment);
      if (typeof piece === 'string') run.push(piece);
      else {
        pieces.push(run.join(''), piece);
        run = [];
      }
    }
    // `join` returns a flat string, which is faster to copy into each line than a chain of concatenations.
    pieces.push(run.join(''));
  }

  return (millis) => {
    if (millis === last) return text;
    if (!(millis >= second && millis < second + 1000)) prepareSecond(Math.floor(millis / 1000) * 1000);
    last = millis;
    text = '';
    for (const piece of pieces) text += typeof piece === 'string' ? piece : piece(Math.floor(millis - second));
    return text;
  };
}

/** Falls back to the rules of Log4j 2.23 for a pattern that 2.26 rejects, so that older files keep working. */
function log4jFields(pattern: string): DateField[] {
  try {
    return fieldsOf(pattern, LETTERS);
  } catch (error) {
    try {
      return fieldsOf(pattern, LEGACY_LETTERS);
    } catch {
      throw error;
    }
  }
}

function fieldsOf(pattern: string, letters: Readonly<Record<string, Letter>>): DateField[] {
  return tokenizeDatePattern(pattern, letters === LEGACY_LETTERS).map((token) => {
    if (typeof token === 'string') return () => token;
    const { letter, count } = token;
    const run = letter.repeat(count);
    // Log4j prints an unknown letter literally, such as the T in an ISO date pattern that lacks quotes.
    const field = letters[letter] ? letters[letter](count) : letters === LETTERS ? () => run : undefined;
    if (!field) throw new Error(`"${run}" has no meaning in the date pattern "${pattern}"`);
    return field;
  });
}
