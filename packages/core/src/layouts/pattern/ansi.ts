import { didYouMean } from '../../status/did-you-mean';
import { replaceEach } from '../../text/replace-each';
import { TextBuilder } from '../../text/text-builder';
import { splitOption } from './built-in-converter';
import type { Formatter } from './converter';

const RESET = '\x1b[m';

/** In the order of their codes. */
export const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

type Warn = (message: string) => void;

const CODES = new Map<string, number>([
  // Log4j's "underline" is the code for italics.
  ...Object.entries({ normal: 0, bright: 1, bold: 1, dim: 2, underline: 3, blink: 5, reverse: 7, hidden: 8 }),
  ...Object.entries({ default: 39, fg_default: 39 }),
  ...Object.entries({ '': 30, fg_: 30, bg_: 40, bright_: 90, fg_bright_: 90, bg_bright_: 100 }).flatMap(
    ([prefix, first]) => COLORS.map((color, index) => [prefix + color, first + index] as const),
  ),
]);

/** The code of a style such as `bold`, `bg_red` or `#ff8800`. An unknown one leaves an empty code, as in Log4j. */
function styleCode(name: string, warn?: Warn): string {
  const style = name.trim().toLowerCase();
  const rgb = /^(fg_|bg_|)#([\da-f]{2})([\da-f]{2})([\da-f]{2})/.exec(style);
  if (rgb) return [rgb[1] === 'bg_' ? 48 : 38, 2, ...rgb.slice(2).map((hex) => parseInt(hex, 16))].join(';');
  if (!CODES.has(style)) warn?.(`"${name}" is not a style${didYouMean(style, CODES.keys())}`);
  return `${CODES.get(style) ?? ''}`;
}

export const styleCodes = (names: readonly string[], warn: Warn): string =>
  names
    .filter((name) => !/^(disableAnsi|noConsoleNoAnsi)/.test(name))
    .map((name) => styleCode(name, warn))
    .join(';');

export const sequence = (codes: string): string => `\x1b[${codes}m`;

/** Reads `KEY=value` entries, with the keys in upper case. */
export function styleEntries(entries: readonly string[], warn: Warn): Map<string, string> {
  const styles = new Map<string, string>();
  for (const entry of entries) {
    const [key, value] = splitOption(entry, /\s*=\s*/);
    if (value === undefined) warn(`"${entry}" is not of the form KEY=style`);
    else styles.set(key!.toUpperCase(), value);
  }
  return styles;
}

/** Wraps the output of `inner` in a style, unless the output is empty or `start` returns no style for the event. */
export const styled =
  (inner: Formatter, start: (event: Parameters<Formatter>[0]) => string | undefined, end = RESET): Formatter =>
  (event) => {
    const text = inner(event);
    const style = text && start(event);
    return style ? style + text + end : text;
  };

/** Renders `@|bold,red text|@` in a message. `definitions` names styles of the user's own: `KEY=red,bold …`. */
export function compileMarkup(definitions: string | undefined, warn: Warn): (text: string) => string {
  const own = new Map<string, string>();
  for (const [key, names] of styleEntries(definitions?.split(/\s/) ?? [], warn))
    own.set(key, styleCodes(splitOption(names, ','), warn));
  // An unknown style in a message is not reported: it is not a configuration error, and would repeat for every event.
  const codeOf = (name: string): string => own.get(name.toUpperCase()) ?? styleCode(name);
  const codesOf = (names: string): string =>
    replaceEach(names, /,|[^,]+/g, (name) => (name === ',' ? ';' : codeOf(name)));
  return (text) => {
    const rendered = new TextBuilder();
    let from = 0;
    for (let open = text.indexOf('@|'); open >= 0; open = text.indexOf('@|', from)) {
      const close = text.indexOf('|@', open + 2);
      if (close < 0) break;
      const markup = text.slice(open + 2, close);
      const space = markup.search(/\s/);
      rendered.add(text.slice(from, open));
      from = close + 2;
      if (space < 0) rendered.add(text.slice(open, from));
      else rendered.add(sequence(codesOf(markup.slice(0, space))) + markup.slice(space + 1) + RESET);
    }
    return rendered.toString() + text.slice(from);
  };
}
