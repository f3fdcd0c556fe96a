import path from 'node:path';
import { causeOf } from '../../status/status-logger';
import { describeYamlError } from '../../text/yaml-error';
import { readBytes, readText } from '../decode-text';
import { fs } from '../../platform/file-system';
import { decodeProperties, parseProperties } from '../java-properties';
import { loadYaml } from '../load-yaml';
import { classPath, findResource, pathOfFileUri } from '../resources';

/** One document's values, by relaxed key. */
export type Settings = ReadonlyMap<string, string>;

/** Spring takes `my.log-dir`, `my.logDir` and `my.log_dir` for one key. */
export const relax = (key: string): string => key.replace(/[-_]/g, '').toLowerCase();

/** The weakest first. */
const EXTENSIONS = ['yaml', 'yml', 'properties'];

/** A file or a folder, in groups, the weakest first. Within a group, a profile's files beat all plain ones. */
export type Locations = readonly (readonly string[])[];

/** What would be packed in the jar, then what lies beside it. */
export function defaultLocations(): Locations {
  const resources = path.join('src', 'main', 'resources');
  const packed = classPath()
    .filter((folder) => folder.endsWith(resources))
    .reverse();
  const beside = packed.map((folder) => folder.slice(0, -resources.length));
  return [packed, beside].map((roots) => roots.flatMap((root) => [root + path.sep, path.join(root, 'config/')]));
}

/** The value of `spring.config.location`: `,` parts groups and `;` their members. A folder ends in `/`. */
export function parseLocations(list: string): Locations {
  const resolve = (location: string): string[] => {
    const name = location.trim().replace(/^optional:/, '');
    if (!name.startsWith('classpath:')) return name ? [name.startsWith('file:') ? pathOfFileUri(name) : name] : [];
    if (!name.endsWith('/')) return [findResource(name) ?? []].flat();
    return classPath()
      .map((folder) => path.join(folder, name.slice('classpath:'.length)))
      .reverse();
  };
  return list.split(',').map((group) => group.split(';').flatMap(resolve));
}

/** The files at `location` for a profile, or for none, the weakest first. */
export function filesAt(location: string, name: string, profile?: string): string[] {
  const suffix = profile === undefined ? '' : `-${profile}`;
  const files = /[/\\]$/.test(location)
    ? EXTENSIONS.map((extension) => path.join(location, `${name}${suffix}.${extension}`))
    : [location.replace(/\.\w+$/, (extension) => suffix + extension)];
  return files.filter((file) => fs.existsSync(file));
}

/** The documents of an application.properties or application.yml. A broken file is reported and has none. */
export function readSettings(file: string, warn: (message: string) => void): Settings[] {
  try {
    if (file.endsWith('.properties')) {
      return decodeProperties(readBytes(file))
        .split(/^[#!]---[ \t]*$/m)
        .map((text) => new Map(parseProperties(text, file).map(({ key, value }) => [relax(key), value])));
    }
    // Maven fills in `@project.version@` before Spring sees the file. Unfilled, it is not YAML.
    return readYaml(readText(file).replace(/(: +)(@[\w.-]+@) *$/gm, '$1"$2"'));
  } catch (thrown) {
    warn(`${file} is ignored: ${causeOf(thrown)}`);
    return [];
  }
}

/** An error says where and what is wrong, and quotes nothing: these files hold the application's passwords. */
function readYaml(text: string): Settings[] {
  const yaml = loadYaml();
  const lineCounter = new yaml.LineCounter();
  const fail = (cause: string, offset: number): never => {
    const { line, col } = lineCounter.linePos(offset);
    throw new Error(`there is a mistake at line ${line}, column ${col}: ${cause}`);
  };
  // At its default `logLevel`, the library prints warnings with values from the file.
  const options = { schema: 'failsafe', merge: true, prettyErrors: false, logLevel: 'error', lineCounter } as const;
  return yaml.parseAllDocuments(text, options).map((document) => {
    const [error] = document.errors;
    if (error) fail(describeYamlError(error), error.pos[0]);
    yaml.visit(document, {
      Alias(_, alias) {
        if (!alias.resolve(document))
          fail('an alias has no anchor; put a value that starts with "*" in quotes', alias.range![0]);
      },
    });
    return flatten(document.toJS());
  });
}

/** A list is there both by index and as a whole, with commas. */
export function flatten(value: unknown, key = '', settings = new Map<string, string>()): Settings {
  if (Array.isArray(value)) {
    value.forEach((item, index) => flatten(item, `${key}[${index}]`, settings));
    if (value.every((item) => typeof item !== 'object')) settings.set(relax(key), value.join(','));
  } else if (typeof value === 'object' && value !== null) {
    for (const [name, item] of Object.entries(value)) flatten(item, key ? `${key}.${name}` : name, settings);
  } else {
    settings.set(relax(key), String(value ?? ''));
  }
  return settings;
}
