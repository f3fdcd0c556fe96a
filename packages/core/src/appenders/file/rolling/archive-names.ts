import type { Dirent, Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';
import { EXTENSIONS } from '../compression-extensions';

/** In a template, where the index goes. */
export const INDEX = '\0';
/** In a template, where a number goes if the name is taken. */
export const SPARE = '\x01';

export interface Archive {
  readonly index: number;
  readonly path: string;
  /** `.gz` or the like; empty if it is not compressed. */
  readonly extension: string;
}

/** The archives of one period, which differ only in their index. */
export class ArchiveNames {
  readonly #indexText: (index: number, place: number) => string;
  readonly #mayReplace: (existing: Stats) => boolean;

  /** `template` is an absolute path without the compression's extension. */
  constructor(
    readonly template: string,
    readonly extension: string | undefined,
    indexText: (index: number, place: number) => string,
    mayReplace: (existing: Stats) => boolean,
  ) {
    this.#indexText = indexText;
    this.#mayReplace = mayReplace;
  }

  /** The path without the compression's extension. */
  stem(index: number, spare = ''): string {
    let place = 0;
    return this.template.replaceAll(INDEX, () => this.#indexText(index, place++)).replace(SPARE, spare);
  }

  get isIndexed(): boolean {
    return this.template.includes(INDEX);
  }

  /**
   * The path for a new archive. Where Log4j would overwrite events, or a file that `isOthers`, it has `.1`, `.2`, …
   * after its date or index.
   */
  *vacant(
    index: number,
    extension: string,
    isOthers: (file: string) => Generator<void, boolean>,
  ): Generator<void, string> {
    for (let spare = 0; ; spare++) {
      const file = this.stem(index, spare === 0 ? '' : `.${spare}`) + extension;
      const existing = fs.lstatSync(file, { throwIfNoEntry: false });
      if (!existing || (this.#mayReplace(existing) && !(yield* isOthers(file)))) return file;
    }
  }

  /** The archive with that index, compressed or not. */
  find(index: number): Archive | undefined {
    if (!this.isIndexed) return undefined;
    const stem = this.stem(index);
    const found = [this.extension ?? '', ''].find((ending) => fs.existsSync(stem + ending));
    return found === undefined ? undefined : { index, path: stem + found, extension: found };
  }

  /** Those that exist, by rising index. */
  list(): Archive[] {
    const template = this.template.replace(SPARE, '');
    const folder = path.dirname(template);
    const pieces = path.basename(template).split(INDEX);
    if (pieces.length === 1 || folder.includes(INDEX)) return [];
    const endings = this.extension ? EXTENSIONS.map(escape).join('|') : '';
    const name = new RegExp(`^${pieces.map(escape).join(' *(\\d{1,9}) *')}(${endings}|)$`);
    const archives: Archive[] = [];
    for (const entry of entriesOf(folder)) {
      const match = name.exec(entry.name);
      if (!match || entry.isDirectory()) continue;
      archives.push({ index: Number(match[1]), path: folder + path.sep + entry.name, extension: match.at(-1)! });
    }
    return archives.sort((a, b) => a.index - b.index || a.extension.length - b.extension.length);
  }
}

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function entriesOf(folder: string): Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return [];
    throw error;
  }
}
