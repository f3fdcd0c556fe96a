// Finds credentials that can be recognised by their syntax, in URLs, connection strings and JAAS configuration lines.
import { MASK } from '../values/short-forms/strings';
import { namedValues, replaceSpans, userInfos, type SearchOptions, type Span } from '../text/secrets-in-text';
import { isSecretName } from './secret-names';

/** Matches Oracle's `user/password@database`, and `user:password@host` without a scheme. Group 1 is the password. */
const BEFORE_HOST = [
  /oracle:\w+:[^\s/@]{1,256}\/("[^"]{1,256}"|\S{1,256})@/dgi,
  /(?<![\w.:/{%-])(?!mailto:|jdbc:)[\w.-]+:(?![/%])([^\s"]{1,256})@[\w[]/dg,
];
/**
 * Matches a placeholder in place of a real value: a converter, a lookup, a group reference, a regular expression, or
 * the "…" with which a message shortens a value.
 */
const NO_VALUE = /^(%[a-zA-Z]|\$[{\d]|\\[a-zA-Z]|[([]|\.[*+]|…)/;

const isCredential = (name: string, before: string): boolean =>
  isSecretName(name) || /^pwd$/i.test(name) || (/^[?&]$/.test(before) && /^(key|code)$/i.test(name));

export function credentialsIn(text: string, options: SearchOptions = {}): Span[] {
  const named = namedValues(text, isCredential, { ...options, mask: MASK });
  return [
    ...named.filter(([start]) => options.isSetting || !NO_VALUE.test(text.slice(start, start + 2))),
    ...userInfos(text, options),
    ...BEFORE_HOST.flatMap((form) => Array.from(text.matchAll(form), (match) => match.indices![1]!)),
  ];
}

export const hideCredentials = (text: string, options?: SearchOptions): string =>
  replaceSpans(text, credentialsIn(text, options), MASK);
