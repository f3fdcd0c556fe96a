import type { Position } from '@decaflog/core/plugins';
import { LocatedError, mayHoldSecret } from '@decaflog/core/status';

/** The maximum distance between a secret and a word such as "password" that reveals it. */
const NEAR = { lines: 3, characters: 4096 };

/** V8 checks a regular expression literal when it reads the file, and for `\p` that means loading Unicode tables. */
const isLetterOrDigit = (char: string): boolean => new RegExp('[\\p{L}\\p{N}]', 'u').test(char);

/** A file's content with line endings normalized to `\n`. It converts offsets to line and column positions. */
export class SourceText {
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
    for (let end = -1; (end = this.text.indexOf('\n', end + 1)) >= 0;) this.#lineStarts.push(end + 1);
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - this.#lineStarts[low]! + 1 };
  }

  errorAt(offset: number, message: string): LocatedError {
    return new LocatedError(message, this.positionAt(offset));
  }

  /** What a sticky `pattern` matches at `offset`. */
  match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  /** Whether the content at `offset` may be part of a password, and so must not be quoted. */
  mayBeSecret(offset: number): boolean {
    const { line } = this.positionAt(offset);
    const start = Math.max(this.#lineStarts[Math.max(0, line - 1 - NEAR.lines)]!, offset - NEAR.characters);
    const end = Math.min(this.#lineStarts[line] ?? Infinity, offset + NEAR.characters);
    return mayHoldSecret(this.text.slice(start, end));
  }

  /**
   * Describes the character at `offset` for a message. One that is easily confused with another is shown with its code
   * point.
   */
  describe(offset: number): string {
    const code = this.text.codePointAt(offset);
    if (code === undefined) return 'the end of the file';
    if (code === 10) return 'the end of the line';
    const char = String.fromCodePoint(code);
    if (isLetterOrDigit(char) && this.mayBeSecret(offset)) return 'a letter or digit';
    if (code >= 32 && code < 127) return char === '"' ? `'"'` : `"${char}"`;
    return `${code > 160 ? `"${char}" ` : 'the character '}(U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  }
}

/** Trims as Java does, which keeps a no-break space. */
export function trimAscii(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (start < end && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
