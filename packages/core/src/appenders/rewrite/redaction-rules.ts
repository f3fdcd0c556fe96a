import { hasSign, namedValues, replaceSpans, userInfos } from '../../text/secrets-in-text';
import type { Mask } from './mask';
import type { SecretKeys } from './secret-keys';

/** The rules of one redaction policy: what counts as a secret, and what replaces it. */
export class RedactionRules {
  readonly #replacers: readonly ((text: string) => string)[];

  constructor(
    readonly keys: SecretKeys,
    readonly mask: string,
    private readonly masks: readonly Mask[] = [],
  ) {
    this.#replacers = masks.map((each) => each.replacer(mask));
  }

  /** The Masks are applied before the keys, so that their patterns see the original string. */
  readonly maskText = (text: string): string => {
    for (const replace of this.#replacers) text = replace(text);
    if (this.keys.isEmpty || !hasSign(text)) return text;
    const spans = [...namedValues(text, this.#isSecretName, { mask: this.mask }), ...userInfos(text)];
    const clear = spans.filter(([start, end]) => !this.#isReplacement(text.slice(start, end)));
    return replaceSpans(text, clear, this.mask);
  };

  /** Masks a string, or a number that a Mask matches, such as a card number. Such a number becomes a string. */
  maskScalar(value: unknown): unknown {
    if (typeof value === 'string') return this.maskText(value);
    if (this.masks.length === 0 || (typeof value !== 'number' && typeof value !== 'bigint')) return value;
    const masked = this.maskText(String(value));
    return masked === String(value) ? value : masked;
  }

  /** Whether a Mask produced this value, as in `password=***`. It is then not replaced a second time. */
  #isReplacement(value: string): boolean {
    const withoutScheme = value.replace(/^(Bearer|Basic) /, '');
    return this.masks.some(({ replacement }) => replacement?.endsWith(withoutScheme));
  }

  /** In a string, a nested key is written as `db.password=…`, so the last part of a name counts too. */
  readonly #isSecretName = (name: string): boolean =>
    this.keys.has(name) || (name.includes('.') && this.keys.has(name.slice(name.lastIndexOf('.') + 1)));
}
