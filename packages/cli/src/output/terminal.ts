const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof CODES;

export interface Terminal {
  readonly colored: boolean;
  paint(text: string, style: Style): string;
  print(text: string): void;
}

function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

function terminal(stream: NodeJS.WriteStream): Terminal {
  const colored = wantsColor(stream);
  return {
    colored,
    paint: (text, style) => (colored && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text),
    print: (text) => void stream.write(`${text}\n`),
  };
}

export const stdout = terminal(process.stdout);
export const stderr = terminal(process.stderr);
