import { Message } from './message';

/**
 * A message in another library's syntax, such as `console.log('%s', x)`. It keeps the values separate until the text is
 * needed, so that redaction can still find their keys.
 */
export class FormattedMessage extends Message {
  #text: string | undefined;

  constructor(
    readonly render: (values: readonly unknown[]) => string,
    readonly values: readonly unknown[],
    readonly throwable?: Error,
    /** The text before the values are filled in, if the call had one. */
    readonly format?: string,
  ) {
    super();
  }

  getFormattedMessage(): string {
    return (this.#text ??= this.render(this.values));
  }

  override getFormat(): string {
    return this.format ?? this.getFormattedMessage();
  }

  override getThrowable(): Error | null {
    return this.throwable ?? null;
  }

  override getParameters(): readonly unknown[] {
    return this.values;
  }
}
