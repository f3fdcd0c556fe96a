import type { Source } from '@decaflog/config/runtime/sources';
import type { ConfigNode, Position } from '@decaflog/core/plugins/config-node';
import { declaredEncoding, decodeText, readBytes } from '@decaflog/decaflog/tooling';
import { comparePositions, keyOfPosition, type Element } from '../inspect/element';
import { isSecretName, secretAttributes } from './secret-names';
import { secretValues } from './secret-values';

const MASK = '***';
/** A shorter secret is hidden only as a whole word, since its letters may well occur in other words. */
const DISTINCT_LENGTH = 6;
/** In a malformed file, a line is not quoted if one of these stands this near. */
const NEAR_LINES = 3;
const MAY_HOLD_SECRET = /^(property|script|scriptText|value|url|configLocation)$/i;

/** Where an element, an attribute or a text starts. What is secret reaches up to the next mark. */
interface Mark {
  readonly position: Position;
  readonly secretName: string | undefined;
}

/** Keeps the passwords and tokens of one configuration out of all that is printed. */
export class Secrets {
  readonly #sources: readonly Source[];
  readonly #values: readonly string[];
  readonly #marks: readonly Mark[];
  readonly #lines = new Map<string, readonly string[]>();

  constructor(sources: readonly Source[], nodes: readonly ConfigNode[], elements: readonly Element[]) {
    this.#sources = sources;
    const values = secretValues(nodes, elements);
    this.#values = [...new Set([...values].flatMap(spellings))].sort((a, b) => b.length - a.length);
    this.#marks = marksOf(nodes, values);
  }

  hide(text: string): string {
    for (const value of this.#values) {
      if (value.length >= DISTINCT_LENGTH) text = hideCutShort(text.replaceAll(value, MASK), value);
      else text = text.replace(new RegExp(`(?<![a-zA-Z\\d])${value.replace(/\W/g, '\\$&')}(?![a-zA-Z\\d])`, 'g'), MASK);
    }
    return text.replace(/(?<=:\/\/)[^\s/"'<>]+(?=@)/g, MASK);
  }

  /** A parser's message may quote a piece of a secret that it never got to the end of. */
  hideInMessage(message: string, position: Position): string {
    if (!this.#isUnsafe(position)) return this.hide(message);
    const line = this.#linesOf(position.file)[position.line - 1] ?? '';
    const isFromValue = (piece: string): boolean => piece.length > 2 && line.includes(piece) && !isSecretName(piece);
    return this.hide(message).replace(/(?<=")[^"\s]+(?=")|(?<=&)\w+/g, (piece) => (isFromValue(piece) ? MASK : piece));
  }

  /** The source line on each side of `position`, or undefined if it cannot be shown. */
  quote(position: Position): { before: string; after: string } | undefined {
    const line = this.#linesOf(position.file)[position.line - 1];
    if (!line?.trim() || this.#isUnsafe(position)) return undefined;
    const marks = this.#marks.filter((mark) => mark.position.file === position.file);
    const own = marks.filter((mark) => mark.position.line === position.line);
    const continued = marks.findLast((mark) => mark.position.line < position.line)?.secretName;
    const starts = [0, ...own.map((mark) => mark.position.column - 1)];
    const sides = { before: '', after: '' };
    starts.forEach((start, index) => {
      const piece = line.slice(start, starts[index + 1]);
      const name = index === 0 ? continued : own[index - 1]!.secretName;
      // A properties file has the start of the key before an attribute, and JSON and YAML have their punctuation.
      const isHarmless = index === 0 && own.length > 0 && /^[\s<{["-]*$|^[\w.]+\.$/.test(piece);
      const shown = name === undefined || isHarmless ? this.hide(hideAssigned(piece)) : maskValue(piece, name);
      const offset = Math.max(0, position.column - 1 - start);
      const cut = offset >= piece.length ? shown.length : shown === piece ? offset : 0;
      sides.before += shown.slice(0, cut);
      sides.after += shown.slice(cut);
    });
    return sides;
  }

  /** Without a tree, as for a malformed file or a script's own, only the words nearby can tell. */
  #isUnsafe({ file, line }: Position): boolean {
    if (this.#marks.some(({ position }) => position.file === file)) return false;
    const near = this.#linesOf(file).slice(Math.max(0, line - 1 - NEAR_LINES), line + 1);
    const words = near.join(' ').match(/[\w.-]+/g) ?? [];
    return words.some((word) => isSecretName(word) || MAY_HOLD_SECRET.test(word.slice(word.lastIndexOf('.') + 1)));
  }

  #linesOf(file: string): readonly string[] {
    if (!this.#lines.has(file))
      this.#lines.set(
        file,
        this.#read(file)
          .replace(/^\uFEFF+/, '')
          .split(/\r\n?|\n/),
      );
    return this.#lines.get(file)!;
  }

  #read(file: string): string {
    try {
      const content = this.#sources.find((source) => source.file === file)?.content ?? readBytes(file);
      return typeof content === 'string' ? content : decodeText(content, { charset: declaredEncoding(content) });
    } catch {
      return '';
    }
  }
}

function marksOf(nodes: readonly ConfigNode[], values: ReadonlySet<string>): Mark[] {
  const marks = new Map<string, Mark>();
  const put = (position: Position, secretName?: string): void => {
    if (secretName !== undefined || !marks.has(keyOfPosition(position)))
      marks.set(keyOfPosition(position), { position, secretName });
  };
  for (const node of nodes) {
    put(node.position);
    if (node.textPosition) put(node.textPosition, values.has(node.text ?? '') ? node.name : undefined);
    for (const { name, value, position } of node.attributes) put(position, values.has(value) ? name : undefined);
    for (const child of node.children)
      for (const { name, position } of secretAttributes(child, node).values()) put(position, name);
  }
  return [...marks.values()].sort((a, b) => comparePositions(a.position, b.position));
}

/** Keeps the attribute's name and what closes it, where both can be told from the value. */
function maskValue(piece: string, name: string): string {
  const [head = '', key = ''] = /^["']?([\w.:-]+?)["']?\s*[=:]\s*["']?/.exec(piece) ?? [];
  const tail = /(["'][\s,}\]]*(\/?>\s*)?|\]\]>\s*)?(<\/[\w:-]+>\s*){0,9}$/.exec(piece.slice(-200))![0];
  const kept = key.toLowerCase().endsWith(name.toLowerCase()) ? head : '';
  return kept + MASK + (kept.length + tail.length <= piece.length ? tail : '');
}

/** For what the tree does not hold, such as a comment with an old password. */
const hideAssigned = (text: string): string =>
  text
    .replace(/<!--.*?(-->|$)/g, (comment) =>
      comment.match(/[\w.-]+/g)?.some(isSecretName) ? `<!-- ${MASK} -->` : comment,
    )
    .replace(/(?<![\w.-])([\w.-]+)(\s*=\s*)("[^"]*"|[^\s"'&;<%$]+)/g, (all, name: string, sign: string) =>
      isSecretName(name) ? name + sign + MASK : all,
    );

/** Messages end a long value with `…`, which may fall inside the secret. */
function hideCutShort(text: string, value: string): string {
  return text.replace(/[^…]+…/g, (part) => {
    for (let length = Math.min(value.length, part.length); length >= 3; length--)
      if (part.endsWith(`${value.slice(0, length)}…`)) return `${part.slice(0, -length - 1)}${MASK}…`;
    return part;
  });
}

/** As it is, and as a layout or the file itself may escape it. */
function spellings(value: string): string[] {
  const xml = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const url = new URLSearchParams({ value }).toString().slice('value='.length);
  return [value, JSON.stringify(value).slice(1, -1), xml, xml.replaceAll('>', '&gt;').replaceAll('"', '&quot;'), url];
}
