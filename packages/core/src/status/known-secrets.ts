// A lookup can bring a password into any attribute, and from there into a message or a library's error. So the
// values that a configuration is known to keep secret are looked for in all that we say about it.
import { replaceSpans, userInfos } from '../text/secrets-in-text';
import { MASK } from '../values/short-forms/strings';
import { hideCredentials } from './credentials';

/** A shorter secret is hidden only as a whole word, since its letters may well occur in other words. */
const DISTINCT_LENGTH = 6;

export class KnownSecrets {
  #spellings: readonly string[] | undefined;

  /** `collect` is called when there first is something to say, which for most configurations is never. */
  constructor(private readonly collect: () => Iterable<string>) {}

  /** Has the values collected again when they are next needed. */
  refresh(): void {
    this.#spellings = undefined;
  }

  /** Hides the values, and the user and password of each URL. */
  hide(text: string): string {
    this.#spellings ??= [...new Set([...this.collect()].flatMap(spellings))].sort((a, b) => b.length - a.length);
    for (const value of this.#spellings) {
      if (value.length >= DISTINCT_LENGTH) text = hideCutShort(text.replaceAll(value, MASK), value);
      else text = text.replace(new RegExp(`(?<![a-zA-Z\\d])${value.replace(/\W/g, '\\$&')}(?![a-zA-Z\\d])`, 'g'), MASK);
    }
    return replaceSpans(text, userInfos(text), MASK);
  }
}

const NONE = new KnownSecrets(() => []);

/** Those of the configuration that runs, and of the last one that was built, which may be about to replace it. */
export const knownSecrets = { running: NONE, built: NONE };

export function hideKnownSecrets(text: string): string {
  const { running, built } = knownSecrets;
  return running.hide(built === running ? text : built.hide(text));
}

/** Also hides what is a credential by its form alone. */
export const hideSecrets = (text: string): string => hideCredentials(hideKnownSecrets(text));

/** Messages end a long value with `…`, which may fall inside the secret. */
function hideCutShort(text: string, value: string): string {
  if (!text.includes('…')) return text;
  return text.replace(/[^…]+…?/g, (part) => {
    for (let length = Math.min(value.length, part.length); length >= 3; length--)
      if (part.endsWith(`${value.slice(0, length)}…`)) return `${part.slice(0, -length - 1)}${MASK}…`;
    return part;
  });
}

/** As it is, and as a layout or the file itself may escape it. */
function spellings(value: string): string[] {
  const xml = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const url = new URLSearchParams({ value }).toString().slice('value='.length);
  return [value, JSON.stringify(value).slice(1, -1), xml, xml.replaceAll('>', '&gt;').replaceAll('"', '&quot;'), url];
}
