import { countMatches, replaceEach } from '../text/replace-each';
import { toText } from '../values/to-text';

/**
 * Fills each `{}` of `format` with the next parameter. `\{}` is a literal `{}`, and a `{}` with no parameter is left as
 * it is.
 */
export function formatParameters(format: string, parameters: readonly unknown[]): string {
  if (format.includes('\\')) return formatWithEscapes(format, parameters);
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

const TOKEN = /\\\\|\\\{\}|\{\}/g;

export function countPlaceholders(format: string): number {
  if (format.includes('\\')) return countMatches(format, TOKEN, (token) => token === '{}');
  let count = 0;
  for (let at = format.indexOf('{}'); at >= 0; at = format.indexOf('{}', at + 2)) count++;
  return count;
}

function formatWithEscapes(format: string, parameters: readonly unknown[]): string {
  // As in Log4j, backslashes are special only in a format that has a placeholder.
  if (countPlaceholders(format) === 0) return format;
  let next = 0;
  return replaceEach(format, TOKEN, (token) => {
    if (token !== '{}') return token.slice(1);
    return next < parameters.length ? toText(parameters[next++]) : token;
  });
}
