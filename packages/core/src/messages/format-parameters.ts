import { isPlainText } from '../text/plain-text';
import { toText } from './to-text';

/**
 * The last format in each slot, and its pieces once it has come twice in a row. A Map would hash the whole text,
 * which makes a format that is built anew for each call five times as dear.
 */
const SLOTS = 4096;
const MAX_KEPT_LENGTH = 256;
const lastFormats = new Array<string>(SLOTS).fill('');
const lastParsed = new Array<Parsed | undefined>(SLOTS).fill(undefined);

interface Parsed {
  readonly pieces: readonly string[];
  readonly plain: boolean;
}

const parse = (format: string): Parsed => ({ pieces: format.split('{}'), plain: isPlainText(format) });

/** The length and three of the characters tell most of an application's formats apart. */
function slotOf(format: string): number {
  const { length } = format;
  const sample = format.charCodeAt(length >> 2) * 31 + format.charCodeAt(length >> 1);
  return ((sample * 31 + format.charCodeAt((3 * length) >> 2)) * 31 + length) & (SLOTS - 1);
}

/** Fills each `{}` of `format` with the next parameter. `\{}` is a literal `{}`; a `{}` too many stays as it is. */
export function formatParameters(format: string, parameters: readonly unknown[]): string {
  const slot = slotOf(format);
  if (lastFormats[slot] === format) return fill((lastParsed[slot] ??= parse(format)).pieces, parameters);
  if (format.includes('\\')) return formatWithEscapes(format, parameters);
  if (format.length < MAX_KEPT_LENGTH) {
    lastFormats[slot] = format;
    lastParsed[slot] = undefined;
  }
  let text = '';
  let from = 0;
  for (let index = 0; index < parameters.length; index++) {
    const at = format.indexOf('{}', from);
    if (at < 0) break;
    text += format.slice(from, at) + toText(parameters[index]);
    from = at + 2;
  }
  return from === format.length ? text : text + format.slice(from);
}

/** True only if what `formatParameters` gives is plain text. It looks at the parts, and so spares flattening the whole. */
export function formatsPlainly(format: string, parameters: readonly unknown[]): boolean {
  const slot = slotOf(format);
  if (lastFormats[slot] !== format || lastParsed[slot]?.plain !== true) return false;
  for (let index = 0; index < parameters.length; index++) {
    const value = parameters[index];
    if (typeof value === 'string' ? !isPlainText(value) : typeof value !== 'number') return false;
  }
  return true;
}

function fill(pieces: readonly string[], parameters: readonly unknown[]): string {
  let text = pieces[0]!;
  for (let index = 1; index < pieces.length; index++) {
    // One at a time: V8 copies two short texts that are joined, but only links one to a long text.
    text += index <= parameters.length ? toText(parameters[index - 1]) : '{}';
    if (pieces[index]!.length > 0) text += pieces[index]!;
  }
  return text;
}

const TOKEN = /\\\\|\\\{\}|\{\}/g;

export function countPlaceholders(format: string): number {
  return format.match(TOKEN)?.filter((token) => token === '{}').length ?? 0;
}

function formatWithEscapes(format: string, parameters: readonly unknown[]): string {
  // As in Log4j, backslashes are special only in a text that has a placeholder.
  if (countPlaceholders(format) === 0) return format;
  let next = 0;
  return format.replace(TOKEN, (token) => {
    if (token !== '{}') return token.slice(1);
    return next < parameters.length ? toText(parameters[next++]) : token;
  });
}
