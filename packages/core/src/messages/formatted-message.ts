import { Message } from './message';

/**
 * A call in another library's dialect, such as `console.log('%s', x)`. It keeps the values apart from the text until
 * that is needed, so that redaction can still find their keys.
 */
export class FormattedMessage extends Message {
  #text: string | undefined;

  constructor(
    readonly render: (values: readonly unknown[]) => string,
    readonly values: readonly unknown[],
  ) {
    super();
  }

  getFormattedMessage(): string {
    return (this.#text ??= this.render(this.values));
  }

  override getParameters(): readonly unknown[] {
    return this.values;
  }
}
