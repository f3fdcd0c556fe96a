import { MASK } from '@decaflog/core/pure';
import type { Source } from '@decaflog/config/tooling';
import type { ConfigNode, Position } from '@decaflog/core/plugins';
import {
  declaredEncoding,
  decodeText,
  hideCredentials,
  hideKnownSecrets,
  KnownSecrets,
  mayHoldSecret,
  readBytes,
  secretValues,
} from '@decaflog/decaflog/tooling';
import { SystemProperties } from 'decaflog';
import type { Element } from './element';
import { marksOf, type Mark } from './secret-marks';

/** A line without parsed elements is not quoted if a word such as "password" appears within this many lines. */
const NEAR_LINES = 3;

/** Keeps the passwords and tokens of one configuration out of everything that the command prints. */
export class Secrets {
  readonly #sources: readonly Source[];
  readonly #known: KnownSecrets;
  readonly #marks: readonly Mark[];
  readonly #lines = new Map<string, readonly string[]>();

  constructor(sources: readonly Source[], nodes: readonly ConfigNode[], elements: readonly Element[]) {
    this.#sources = sources;
    const settings = [
      ...nodes.map((node) => ({ node })),
      ...nodes.flatMap((parent) => parent.children.map((node) => ({ node, parent }))),
      ...elements.map(({ node, parent, values }) => ({ node, parent: parent?.node, resolved: values })),
    ];
    const values = secretValues(settings, SystemProperties.get);
    this.#known = new KnownSecrets(() => values);
    this.#marks = marksOf(nodes, values);
  }

  hide(text: string): string {
    return hideCredentials(this.hideValues(text));
  }

  /**
   * Hides only the configuration's own secrets, for output that should otherwise look exactly as a service would write
   * it.
   */
  hideValues(text: string): string {
    return this.#known.hide(hideKnownSecrets(text));
  }

  /** The source line split at `position`, with secrets masked. Returns undefined if the line cannot be shown safely. */
  quote(position: Position): { before: string; after: string } | undefined {
    const line = this.#linesOf(position.file)[position.line - 1];
    if (!line?.trim()) return undefined;
    const marks = this.#marks.filter((mark) => mark.position.file === position.file);
    const own = marks.filter((mark) => mark.position.line === position.line);
    if (own.length === 0 && this.#isNearSecret(position)) return undefined;
    const continued = marks.findLast((mark) => mark.position.line < position.line)?.secretName;
    const starts = [0, ...own.map((mark) => mark.position.column - 1)];
    const sides = { before: '', after: '' };
    starts.forEach((start, index) => {
      const piece = line.slice(start, starts[index + 1]);
      const name = index === 0 ? continued : own[index - 1]!.secretName;
      // What precedes the first mark is harmless if it is only a properties key's prefix, or JSON or YAML punctuation.
      const isHarmless = index === 0 && own.length > 0 && /^[\s<{["-]*$|^[\w.]+\.$/.test(piece);
      const shown = name === undefined || isHarmless ? this.#hideInLine(piece) : maskValue(piece, name);
      const offset = Math.max(0, position.column - 1 - start);
      const cut = offset >= piece.length ? shown.length : shown === piece ? offset : 0;
      sides.before += shown.slice(0, cut);
      sides.after += shown.slice(cut);
    });
    return sides;
  }

  /** Hides secrets in source text that is not in the parsed tree, such as a comment that contains an old password. */
  #hideInLine(piece: string): string {
    const withoutComments = piece.replace(
      /(<!--|\/\*|(?<!\S)(?:#|\/\/))(.*?)(-->|\*\/|$)/g,
      (all, open, words, close) => (mayHoldSecret(words) ? `${open} ${MASK}${close && ` ${close}`}` : all),
    );
    return this.hide(hideCredentials(withoutComments, { isSetting: true }));
  }

  /** A malformed file, a script file or a skipped line has no parsed tree, so only nearby words can reveal a secret. */
  #isNearSecret({ file, line }: Position): boolean {
    const near = this.#linesOf(file).slice(Math.max(0, line - 1 - NEAR_LINES), line + 1);
    return mayHoldSecret(near.join(' '));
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

/**
 * Masks an attribute's value. Its name and closing punctuation are kept if they can be distinguished from the value.
 */
function maskValue(piece: string, name: string): string {
  const [head = '', key = ''] = /^["']?([\w.:-]+?)["']?\s*[=:]\s*["']?/.exec(piece) ?? [];
  const tail = /(["'][\s,}\]]*(\/?>\s*)?|\]\]>\s*)?(<\/[\w:-]+>\s*){0,9}$/.exec(piece.slice(-200))![0];
  const kept = key.toLowerCase().endsWith(name.toLowerCase()) ? head : '';
  return kept + MASK + (kept.length + tail.length <= piece.length ? tail : '');
}
