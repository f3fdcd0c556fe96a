import { toText } from './to-text';

/**
 * The last format of each length, and its pieces once it has come twice in a row. A hash table would make a format
 * that is built anew for each call five times as dear.
 */
const MAX_KEPT_LENGTH = 256;
const lastFormats = new Array<string>(MAX_KEPT_LENGTH).fill('');
const lastPieces = new Array<readonly string[] | undefined>(MAX_KEPT_LENGTH).fill(undefined);

/** Fills each `{}` of `format` with the next parameter. `\{}` is a literal `{}`; a `{}` too many stays as it is. */
export function formatParameters(format: string, parameters: readonly unknown[]): string {
  const { length } = format;
  if (length < MAX_KEPT_LENGTH && lastFormats[length] === format)
    return fill((lastPieces[length] ??= format.split('{}')), parameters);
  if (format.includes('\\')) return formatWithEscapes(format, parameters);
  if (length < MAX_KEPT_LENGTH) {
    lastFormats[length] = format;
    lastPieces[length] = undefined;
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

function fill(pieces: readonly string[], parameters: readonly unknown[]): string {
  let text = pieces[0]!;
  for (let index = 1; index < pieces.length; index++)
    text += (index <= parameters.length ? toText(parameters[index - 1]) : '{}') + pieces[index]!;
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
