// The `mappings` of a source map, for code into which text has been inserted. No line is added, so only the generated
// columns change. A column is the first number of a segment, and is stored as the distance from the previous segment.

export interface Position {
  /** Lines and columns count from 0, as in a source map. */
  readonly line: number;
  readonly column: number;
}

/** An insertion of `length` characters. */
export interface Shift extends Position {
  readonly length: number;
}

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Returns a function that converts an offset in `code` to a position. */
export function positionFinder(code: string): (offset: number) => Position {
  const starts = [0, ...Array.from(code.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
  return (offset) => {
    let [line, end] = [0, starts.length];
    while (end - line > 1) {
      const middle = (line + end) >> 1;
      if (starts[middle]! <= offset) line = middle;
      else end = middle;
    }
    return { line, column: offset - starts[line]! };
  };
}

/** A number as a Base64 VLQ: five bits in each digit, with the sign in the lowest bit. */
function encode(value: number): string {
  let [rest, text] = [value < 0 ? (-value << 1) | 1 : value << 1, ''];
  for (; rest > 31; rest >>>= 5) text += DIGITS[(rest & 31) | 32];
  return text + DIGITS[rest];
}

function decode(text: string): number {
  const bits = [...text].reduceRight((sum, digit) => sum * 32 + (DIGITS.indexOf(digit) & 31), 0);
  return bits & 1 ? -(bits >>> 1) : bits >>> 1;
}

/** Mappings that map each word and each punctuation mark of `code` to itself. */
export function identityMappings(code: string): string {
  let last: Position = { line: 0, column: 0 };
  const segmentsOf = (text: string, line: number): string[] =>
    Array.from(text.matchAll(/[\w$]+|\S/g), ({ index: column }) => {
      const generated = line === last.line ? column - last.column : column;
      const segment = [generated, 0, line - last.line, column - last.column].map(encode).join('');
      last = { line, column };
      return segment;
    });
  return code
    .split(LINE_BREAK)
    .map((text, line) => segmentsOf(text, line).join())
    .join(';');
}

/** Moves each segment to the right by the length of the text that was inserted before it. `shifts` must be in order. */
export function shiftMappings(mappings: string, shifts: readonly Shift[]): string {
  const lines = mappings.split(';');
  for (let next = 0; next < shifts.length;) {
    const { line } = shifts[next]!;
    let column = 0;
    // The digits from `g` on say that another digit follows.
    const shifted = lines[line]?.replace(/(?<=^|,)[g-z0-9+/]*[A-Za-f]/g, (number) => {
      let distance = decode(number);
      column += distance;
      while (shifts[next]?.line === line && shifts[next]!.column <= column) distance += shifts[next++]!.length;
      return encode(distance);
    });
    if (shifted) lines[line] = shifted;
    while (shifts[next]?.line === line) next++;
  }
  return lines.join(';');
}
