// A lookup can put a password into any attribute, and from there it can reach a status message or a library's error. We
// therefore search every message about a configuration for the values that are known to be secrets, and mask them.
import { replaceSpans, userInfos } from '../text/secrets-in-text';
import { MASK } from '../values/short-forms/strings';
import { hideCredentials } from './credentials';

/** A secret shorter than this is masked only as a whole word, because it could also occur inside ordinary words. */
const DISTINCT_LENGTH = 6;

export class KnownSecrets {
  #spellings: readonly string[] | undefined;

  /** `collect` is not called until a message has to be masked, which never happens for most configurations. */
  constructor(private readonly collect: () => Iterable<string>) {}

  /** Discards the cached values, so that they are collected again when they are next needed. */
  refresh(): void {
    this.#spellings = undefined;
  }

  /** Masks the secret values in `text`, and the user name and password of each URL. */
  hide(text: string): string {
    this.#spellings ??= [...new Set([...this.collect()].flatMap(spellings))].sort((a, b) => b.length - a.length);
    for (const value of this.#spellings) {
      if (value.length >= DISTINCT_LENGTH) text = hideTruncated(text.replaceAll(value, MASK), value);
      else text = text.replace(new RegExp(`(?<![a-zA-Z\\d])${value.replace(/\W/g, '\\$&')}(?![a-zA-Z\\d])`, 'g'), MASK);
    }
    return replaceSpans(text, userInfos(text), MASK);
  }
}

const NONE = new KnownSecrets(() => []);

/** The secrets of the running configuration, and of the most recently built one, which may be about to replace it. */
export const knownSecrets = { running: NONE, built: NONE };

export function hideKnownSecrets(text: string): string {
  const { running, built } = knownSecrets;
  return running.hide(built === running ? text : built.hide(text));
}

/** Masks the known secrets, and anything else that looks like a credential. */
export const hideSecrets = (text: string): string => hideCredentials(hideKnownSecrets(text));

/** Masks the start of a secret that was truncated. Messages cut long values with `…`, possibly inside a secret. */
function hideTruncated(text: string, value: string): string {
  if (!text.includes('…')) return text;
  return text.replace(/[^…]+…?/g, (part) => {
    for (let length = Math.min(value.length, part.length); length >= 3; length--)
      if (part.endsWith(`${value.slice(0, length)}…`)) return `${part.slice(0, -length - 1)}${MASK}…`;
    return part;
  });
}

/** Returns the value itself, and the escaped forms in which a layout or the configuration file may contain it. */
function spellings(value: string): string[] {
  const xml = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const url = new URLSearchParams({ value }).toString().slice('value='.length);
  return [value, JSON.stringify(value).slice(1, -1), xml, xml.replaceAll('>', '&gt;').replaceAll('"', '&quot;'), url];
}
