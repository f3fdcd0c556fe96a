/** Stands in place of what may be a credential. */
export const MASK = '***';

const MAX_LENGTH = 200;

/** Truncates a string that could be as long as a request body. */
export function shortened(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const splitsPair = text.codePointAt(MAX_LENGTH - 1)! > 0xffff;
  return `${text.slice(0, splitsPair ? MAX_LENGTH - 1 : MAX_LENGTH)}...`;
}

/** The path of a request's target. The query, and the user and password of a whole URL, may hold secrets. */
export function pathOf(target: string | undefined): string {
  return /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i.exec(target ?? '')![1] || '/';
}

/** A URL without its user, password, query and fragment. A `data:` URL loses its content too. */
export function urlWithoutSecrets(url: string): string {
  const start = url.slice(0, url.search(/^data:/i.test(url) ? /,|$/ : /[?#]|$/));
  return shortened(start.replace(/^([a-z][a-z\d+.-]*:\/\/)[^/]*@/i, '$1'));
}
