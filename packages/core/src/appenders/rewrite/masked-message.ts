import { Message } from '../../messages/message';
import { toText } from '../../values/to-text';
import { isError } from '../../values/value-kinds';
import type { RedactionRules } from './redaction-rules';

/** A message that contained a secret. Its format and parameters reveal no more than its masked text does. */
export class MaskedMessage extends Message {
  readonly #clear: Message;
  readonly #rules: RedactionRules;
  readonly #text: string;

  /** The objects among the parameters of `clear` must be redacted already. */
  constructor(clear: Message, rules: RedactionRules, text: string) {
    super();
    this.#clear = clear;
    this.#rules = rules;
    this.#text = text;
  }

  /** Exposes the unmasked message to a later policy, which needs the parameters as objects to find its own keys. */
  static partsOf(message: MaskedMessage): { clear: Message; rules: RedactionRules } {
    return { clear: message.#clear, rules: message.#rules };
  }

  getFormattedMessage(): string {
    return this.#text;
  }

  override getFormat(): string {
    return this.#rules.maskText(this.#clear.getFormat());
  }

  override getParameters(): readonly unknown[] | null {
    const shown = (value: unknown): unknown => shownIn(this.#text, this.#rules.maskScalar(value), this.#rules);
    return this.#clear.getParameters()?.map(shown) ?? null;
  }

  override getThrowable(): Error | null {
    return this.#clear.getThrowable();
  }
}

/**
 * A Mask may recognise a secret by the words around it, as in `pin {}`. So a parameter that no longer appears in the
 * masked message is masked too.
 */
export function shownIn(maskedText: string, value: unknown, { mask }: RedactionRules): unknown {
  return isError(value) || maskedText.includes(toText(value)) ? value : mask;
}
