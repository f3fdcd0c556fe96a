/** A mistake in a script, or a failure while it ran. */
export class ScriptError extends Error {
  override readonly name = 'ScriptError';

  /** `line` and `column` count from 1, within the script's own text. */
  constructor(
    message: string,
    readonly line = 1,
    readonly column = 1,
  ) {
    super(message);
  }

  /** Creates the error for an offset in the script's text. */
  static at(source: string, offset: number, message: string): ScriptError {
    const lines = source.slice(0, offset).split(/\r\n?|\n/);
    return new ScriptError(message, lines.length, lines.at(-1)!.length + 1);
  }
}
