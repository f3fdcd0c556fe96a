import type { Dirent, Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';
import { EXTENSIONS } from '../compression-extensions';

/** The placeholder for the index in a template. */
export const INDEX = '\0';
/** The placeholder in a template for the suffix (`.1`, `.2`, …) that is added if the name is already taken. */
export const SUFFIX = '\x01';

export interface Archive {
  readonly index: number;
  readonly path: string;
  /** The compression extension, such as `.gz`, or an empty string if the archive is not compressed. */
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

  /** Returns the path for an index, without the compression extension. */
  stem(index: number, suffix = ''): string {
    let place = 0;
    return this.template.replaceAll(INDEX, () => this.#indexText(index, place++)).replace(SUFFIX, suffix);
  }

  get isIndexed(): boolean {
    return this.template.includes(INDEX);
  }

  /**
   * Returns the path for a new archive. Where Log4j would overwrite events, or a file for which `isOthers` is true, the
   * name gets `.1`, `.2` and so on after its date or index.
   */
  *freePath(
    index: number,
    extension: string,
    isOthers: (file: string) => Generator<void, boolean>,
  ): Generator<void, string> {
    for (let suffix = 0; ; suffix++) {
      const file = this.stem(index, suffix === 0 ? '' : `.${suffix}`) + extension;
      const existing = fs.lstatSync(file, { throwIfNoEntry: false });
      if (!existing || (this.#mayReplace(existing) && !(yield* isOthers(file)))) return file;
    }
  }

  /** Returns the existing archive with that index, whether or not it is compressed. */
  find(index: number): Archive | undefined {
    if (!this.isIndexed) return undefined;
    const stem = this.stem(index);
    const found = [this.extension ?? '', ''].find((ending) => fs.existsSync(stem + ending));
    return found === undefined ? undefined : { index, path: stem + found, extension: found };
  }

  /** Lists the existing archives in ascending order of index. */
  list(): Archive[] {
    const template = this.template.replace(SUFFIX, '');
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
