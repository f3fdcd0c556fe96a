// Finds and reads Spring's settings files, and those that they import with `spring.config.import`.
// In every list here, a later item overrides an earlier one.
import path from 'node:path';
import { fs } from '../../platform/file-system';
import { classPath, pathOfFileUri } from '../resources';
import { environmentVariable } from '../system-properties';
import { SETTINGS_EXTENSIONS } from './default-folders';
import { parseSettings, readConfigTree, readSettings, type Warn } from './read-settings';
import { readList, type Settings } from './settings';

/** What decides which files and documents are read. */
export interface Selection {
  /** The file name without its extension, which is `application` by default. */
  readonly name: string;
  readonly profiles: readonly string[];
  isActive(document: Settings): boolean;
  /** Fills in the placeholders of an import, which may also name keys of the document that has the import. */
  fillPlaceholders(text: string, document: Settings): string;
  readonly followsImports: boolean;
}

/** A place to read settings from, as `spring.config.location` or `spring.config.import` names it. */
export interface Location {
  /** Such as `optional:file:./extra[.yaml]`. A folder ends in a slash. */
  readonly text: string;
  /** The file that imports it. A relative path without a prefix starts in that file's folder. */
  readonly importedBy?: string;
  /** Whether to report it if it is missing and not marked `optional:`. */
  readonly required?: boolean;
}

interface Source {
  /** The absolute path, or else a name that is unique to the source. */
  readonly id: string;
  read(): Settings[];
}

/** Reads each source once, however often the documents are collected, and so reports each problem once. */
export class ApplicationFiles {
  readonly #documents = new Map<string, Settings[]>();
  readonly #imports = new Map<Settings, Location[][]>();
  readonly #warn: Warn;

  constructor(warn: Warn) {
    const reported = new Set<string>();
    this.#warn = (message) => {
      if (!reported.has(message)) warn(message);
      reported.add(message);
    };
  }

  /**
   * The active documents. A document is overridden by what it imports. Within one group of locations, the files of a
   * profile override all others, and the profile variants of imported files override those in turn.
   */
  collect(groups: readonly (readonly Location[])[], selection: Selection): Settings[] {
    const seen = new Set<string>();
    const importedVariants: Settings[] = [];
    const read = (group: readonly Location[], profile?: string): Settings[] =>
      group
        .flatMap((location) => this.#sourcesAt(location, selection.name, profile))
        .filter(({ id }) => !seen.has(id) && seen.add(id))
        .flatMap((source) => {
          if (!this.#documents.has(source.id)) this.#documents.set(source.id, source.read());
          const active = this.#documents.get(source.id)!.filter(selection.isActive);
          return active.flatMap((document) => [
            document,
            ...this.#importsOf(document, source.id, selection).flatMap(readImport),
          ]);
        });
    const readVariants = (group: readonly Location[]): Settings[] =>
      selection.profiles.flatMap((profile) => read(group, profile));
    const readImport = (group: readonly Location[]): Settings[] => {
      const plain = read(group);
      importedVariants.push(...readVariants(group));
      return plain;
    };
    return groups.flatMap((group) => [...read(group), ...readVariants(group), ...importedVariants.splice(0)]);
  }

  /** They are resolved only once, so that an imported value cannot change the import that led to it. */
  #importsOf(document: Settings, file: string, selection: Selection): Location[][] {
    if (!selection.followsImports) return [];
    if (!this.#imports.has(document)) this.#imports.set(document, readImports(document, file, selection));
    return this.#imports.get(document)!;
  }

  #sourcesAt(location: Location, name: string, profile: string | undefined): Source[] {
    const [, optional, prefix = '', target = '', hint] =
      /^(optional:)?(?:([a-z][a-z\d-]+):)?(.*?)(?:\[\.?(\w+)\])?$/s.exec(location.text.trim())!;
    const where = location.importedBy === undefined ? '' : `${location.importedBy}: `;
    let sources: Source[];
    if (prefix === '' || prefix === 'file' || prefix === 'classpath') {
      if (target === '') return [];
      const places = pathsOf(prefix, target, location.importedBy).flatMap(expandWildcard);
      sources = places.flatMap((place) => this.#filesAt(place, name, profile, hint));
      // A folder need not have a file in it.
      if (places.some((place) => isFolderName(place) && fs.existsSync(place))) return sources;
    } else if (profile !== undefined) {
      return [];
    } else if (prefix === 'configtree') {
      const roots = expandWildcard(target).filter((root) => fs.existsSync(root));
      sources = roots.map((root) => ({ id: path.resolve(root), read: () => readConfigTree(root, this.#warn) }));
    } else if (prefix === 'env') {
      const text = environmentVariable(target);
      const read = (): Settings[] =>
        parseSettings(`the variable ${target}`, () => text!, hint ?? 'properties', this.#warn);
      sources = text === undefined ? [] : [{ id: `env:${target}`, read }];
    } else {
      // The rest of the location is not quoted, because a URL may contain a password.
      this.#warn(
        `${where}settings are not imported from "${prefix}:"; only file:, classpath:, configtree: and env: work`,
      );
      return [];
    }
    if (sources.length === 0 && profile === undefined && location.required && !optional)
      this.#warn(`${where}the import ${location.text} does not exist; put optional: before it if that is expected`);
    return sources;
  }

  #filesAt(place: string, name: string, profile: string | undefined, hint: string | undefined): Source[] {
    const suffix = profile === undefined ? '' : `-${profile}`;
    const ownExtension = hint === undefined ? path.extname(place) : '';
    const files = isFolderName(place)
      ? SETTINGS_EXTENSIONS.map((extension) => path.join(place, `${name}${suffix}.${extension}`))
      : [place.slice(0, place.length - ownExtension.length) + suffix + ownExtension];
    return files
      .filter((file) => fs.existsSync(file))
      .map((file) => ({
        id: path.resolve(file),
        read: () => readSettings(file, hint ?? path.extname(file).slice(1), this.#warn),
      }));
  }
}

/** Commas separate the groups of locations, and semicolons separate the members of a group. */
function readImports(document: Settings, importedBy: string, selection: Selection): Location[][] {
  const get = (key: string): string | undefined => {
    const value = document.get(key);
    return value && selection.fillPlaceholders(value, document);
  };
  return readList({ get }, 'spring.config.import').map((group) =>
    group.split(';').map((text) => ({ text, importedBy, required: true })),
  );
}

const isFolderName = (place: string): boolean => /[/\\]$/.test(place);

/** A `*` in place of the last folder stands for each folder there, in alphabetical order. */
function expandWildcard(place: string): string[] {
  const [, parent, rest] = /^((?:.*[/\\])?)\*([/\\][^/\\]*)$/s.exec(place) ?? [];
  if (parent === undefined) return [place];
  try {
    const names = fs
      .readdirSync(parent || '.')
      .filter((name) => !name.startsWith('..') && fs.existsSync(`${parent}${name}/.`));
    return names.sort().map((name) => parent + name + rest);
  } catch {
    // The caller reports a location that gives no files.
    return [];
  }
}

function pathsOf(prefix: string, target: string, importedBy: string | undefined): string[] {
  if (prefix === 'file') return [pathOfFileUri(`file:${target}`)];
  if (prefix === '')
    return [importedBy === undefined || path.isAbsolute(target) ? target : path.join(path.dirname(importedBy), target)];
  const candidates = classPath().map((folder) => path.join(folder, target));
  if (isFolderName(target)) return candidates.reverse();
  return [candidates.find((file) => fs.existsSync(file)) ?? candidates[0]!];
}
