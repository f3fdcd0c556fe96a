import { formatParameters } from './format-parameters';
import { toText } from '../values/to-text';
import { failureText, isError } from '../values/value-kinds';

/** The message of an event. The method names are Log4j's, because scripts call them. */
export abstract class Message {
  abstract getFormattedMessage(): string;

  /** The text before parameters are filled in. */
  getFormat(): string {
    return this.getFormattedMessage();
  }

  getParameters(): readonly unknown[] | null {
    return null;
  }

  getThrowable(): Error | null {
    return null;
  }

  toString(): string {
    return this.getFormattedMessage();
  }
}

/** A string with no parameters. */
export class SimpleMessage extends Message {
  constructor(readonly text: string) {
    super();
  }

  getFormattedMessage(): string {
    return this.text;
  }
}

/** A string with `{}` placeholders, and their values. */
export class ParameterizedMessage extends Message {
  #text: string | undefined;

  constructor(
    readonly format: string,
    readonly parameters: readonly unknown[],
    readonly throwable: Error | undefined,
    text?: string,
  ) {
    super();
    this.#text = text;
  }

  getFormattedMessage(): string {
    return (this.#text ??= formatParameters(this.format, this.parameters));
  }

  override getFormat(): string {
    return this.format;
  }

  override getParameters(): readonly unknown[] {
    return this.parameters;
  }

  override getThrowable(): Error | null {
    return this.throwable ?? null;
  }
}

/** Any other value, logged by itself. */
export class ObjectMessage extends Message {
  #text: string | undefined;

  constructor(readonly value: unknown) {
    super();
  }

  getFormattedMessage(): string {
    return (this.#text ??= isError(this.value) ? textWithoutProperties(this.value) : toText(this.value));
  }

  override getParameters(): readonly unknown[] {
    return [this.value];
  }

  override getThrowable(): Error | null {
    return isError(this.value) ? this.value : null;
  }
}

/** An error that is logged by itself is also the throwable, and its properties are printed there. */
function textWithoutProperties(error: Error): string {
  try {
    return String(error);
  } catch (thrown) {
    return failureText(thrown);
  }
}
