// Draws terminal output, with its ANSI colours, as an SVG picture of a terminal window.

const FONT = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const CELL = { width: 7.8, height: 18 };
const PADDING = 16;
const BACKGROUND = '#14181f';
const FOREGROUND = '#e2e8f0';

/** By ANSI code. 90 is grey. */
const COLOURS: Record<number, string> = {
  31: '#ff7b72',
  32: '#56d364',
  33: '#e3b341',
  34: '#79b8ff',
  35: '#d2a8ff',
  36: '#56d4dd',
  90: '#98a2b0',
};

interface Style {
  readonly colour?: string;
  readonly bold?: boolean;
  readonly dim?: boolean;
}

function applyCode(style: Style, code: number): Style {
  if (code === 0) return {};
  if (code === 1) return { ...style, bold: true };
  if (code === 2) return { ...style, dim: true };
  if (code === 22) return { ...style, bold: false, dim: false };
  if (code === 39) return { ...style, colour: FOREGROUND };
  const colour = COLOURS[code];
  if (!colour) throw new Error(`The ANSI code ${code} cannot be drawn; add it to scripts/terminal-svg.ts`);
  return { ...style, colour };
}

const escapeXml = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const pixels = (columns: number): string => (columns * CELL.width).toFixed(1);

/** Each piece of text has its own position and length, so the columns line up whichever font the reader has. */
function drawText(text: string, column: number, row: number, { colour, bold, dim }: Style): string {
  const attributes = [
    `x="${pixels(column)}" y="${row * CELL.height + 13}" textLength="${pixels(text.length)}"`,
    colour && `fill="${colour}"`,
    bold && 'font-weight="bold"',
    dim && 'opacity="0.62"',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escapeXml(text)}</text>`;
}

export function terminalSvg(title: string, output: string): string {
  const lines = output.trimEnd().split(/\r?\n/);
  const elements: string[] = [];
  let style: Style = {};
  let columns = 0;
  for (const [row, line] of lines.entries()) {
    let column = 0;
    for (const [index, part] of line.split(/\x1b\[([\d;]*)m/).entries()) {
      if (index % 2 === 1) {
        style = part.split(';').map(Number).reduce(applyCode, style);
        continue;
      }
      // SVG collapses repeated spaces, so the text is drawn in pieces that contain only single ones.
      for (const piece of part.matchAll(/\S+(?: \S+)*/g))
        elements.push(drawText(piece[0], column + piece.index, row, style));
      column += part.length;
    }
    columns = Math.max(columns, column);
  }
  const width = Math.ceil(columns * CELL.width) + 2 * PADDING;
  const height = lines.length * CELL.height + 2 * PADDING;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="${BACKGROUND}"/>`,
    `<g transform="translate(${PADDING} ${PADDING})" font-family="${FONT}" font-size="13" fill="${FOREGROUND}">`,
    ...elements,
    '</g>',
    '</svg>\n',
  ].join('\n');
}
