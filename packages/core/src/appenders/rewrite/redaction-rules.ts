import { namedValues, replaceSpans, userInfos } from '../../text/secrets-in-text';
import type { Mask } from './mask';
import type { SecretKeys } from './secret-keys';

/** What one redaction policy takes for a secret, and what it puts in its place. */
export class RedactionRules {
  readonly #replacers: readonly ((text: string) => string)[];

  constructor(
    readonly keys: SecretKeys,
    readonly mask: string,
    private readonly masks: readonly Mask[] = [],
  ) {
    this.#replacers = masks.map((each) => each.replacer(mask));
  }

  /** The Masks come first, so that each sees the text that its author wrote it for. */
  readonly maskText = (text: string): string => {
    for (const replace of this.#replacers) text = replace(text);
    if (this.keys.isEmpty) return text;
    const spans = [...namedValues(text, this.#isSecretName, { mask: this.mask }), ...userInfos(text)];
    const clear = spans.filter(([start, end]) => !this.#isReplacement(text.slice(start, end)));
    return replaceSpans(text, clear, this.mask);
  };

  /** A number that a Mask matches, such as that of a card, becomes the masked text. */
  maskScalar(value: unknown): unknown {
    if (typeof value === 'string') return this.maskText(value);
    if (this.masks.length === 0 || (typeof value !== 'number' && typeof value !== 'bigint')) return value;
    const masked = this.maskText(String(value));
    return masked === String(value) ? value : masked;
  }

  /** Where a Mask has already made `password=***`, that stays as its author wants it. */
  #isReplacement(value: string): boolean {
    const withoutScheme = value.replace(/^(Bearer|Basic) /, '');
    return this.masks.some(({ replacement }) => replacement?.endsWith(withoutScheme));
  }

  /** In a text, `db.password=…` is how a nested key is written. */
  readonly #isSecretName = (name: string): boolean =>
    this.keys.has(name) || (name.includes('.') && this.keys.has(name.slice(name.lastIndexOf('.') + 1)));
}
