const PIECES_PER_CHUNK = 4096;

/**
 * Joins any number of pieces in little more memory than the result takes. With `+=`, V8 keeps 32 bytes for each piece
 * until the text is read.
 */
export class TextBuilder {
  #chunks = '';
  #pieces: string[] = [];

  add(piece: string): void {
    if (piece === '' || this.#pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.#chunks += this.#pieces.join('');
    this.#pieces = [];
  }

  toString(): string {
    return this.#chunks + this.#pieces.join('');
  }
}
