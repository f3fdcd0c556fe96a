import path from 'node:path';
import { fs } from '../../platform/file-system';
import { causeOf } from '../../status/status-logger';
import { NO_BREAK_SPACE } from '../../text/no-break-space';
import { describeYamlError } from '../../text/yaml-error';
import { MAX_FILE_BYTES, readBytes, readText } from '../decode-text';
import { decodeProperties, parseProperties } from '../java-properties';
import { loadYaml } from '../load-yaml';
import { flatten, Settings } from './settings';

export type Warn = (message: string) => void;

/** Stops the reading of a folder that was named by mistake, or that has a loop of symbolic links. */
const MAX_TREE_ENTRIES = 2000;

/** The documents of a file in the format that `extension` names. A broken file is reported and has no documents. */
export function readSettings(file: string, extension: string, warn: Warn): Settings[] {
  const text = (): string => (extension === 'properties' ? decodeProperties(readBytes(file)) : readText(file));
  return parseSettings(file, text, extension, warn);
}

/** Like `readSettings`, for text from any source. `origin` names that source in messages. */
export function parseSettings(origin: string, read: () => string, extension: string, warn: Warn): Settings[] {
  try {
    // The YAML library does not accept a carriage return alone as a line end, but Spring does.
    const text = read().replace(/\r\n?/g, '\n');
    if (extension === 'yml' || extension === 'yaml') {
      // Maven replaces `@project.version@` before Spring sees the file. Until then the value is not valid YAML.
      return parseYaml(text.replace(/(: +)(@[\w.-]+@) *$/gm, '$1"$2"'), (message) => warn(`${origin}: ${message}`));
    }
    if (extension !== 'properties') throw new Error('its name must end in .properties, .yml or .yaml');
    return text
      .split(/^[#!]---[ \t]*$/m)
      .map((document) => new Settings(parseProperties(document, origin).map(({ key, value }) => [key, value])));
  } catch (thrown) {
    warn(`${origin} is ignored: ${causeOf(thrown)}`);
    return [];
  }
}

/** Reads a folder with one file for each setting, as Kubernetes and Docker mount them. A file's path is its key. */
export function readConfigTree(root: string, warn: Warn): Settings[] {
  const entries: [string, string][] = [];
  const pending: string[][] = [[]];
  let length = 0;
  // The loop also visits what is added to `pending` while it runs.
  for (const words of pending) {
    if (pending.length > MAX_TREE_ENTRIES || length > MAX_FILE_BYTES) {
      warn(
        `${root} is ignored: it exceeds the limit of ${MAX_TREE_ENTRIES} entries or ${MAX_FILE_BYTES / 1024 / 1024} MiB`,
      );
      return [];
    }
    const file = path.join(root, ...words);
    try {
      const stats = fs.statSync(file);
      if (stats.isFile()) {
        // As in Spring, a value of a single line loses its line end.
        const value = readText(file).replace(/^([^\n]*?)\r?\n$/, '$1');
        length += value.length;
        entries.push([words.join('.'), value]);
      } else if (stats.isDirectory()) {
        // Kubernetes keeps its own copies in folders whose names start with two dots.
        for (const name of fs.readdirSync(file)) if (!name.startsWith('..')) pending.push([...words, name]);
      }
    } catch (thrown) {
      warn(`${file} is ignored: ${causeOf(thrown)}`);
    }
  }
  return [new Settings(entries)];
}

/** Messages give the position and the cause but quote nothing, because these files hold the application's passwords. */
function parseYaml(text: string, warn: Warn): Settings[] {
  const yaml = loadYaml();
  const lineCounter = new yaml.LineCounter();
  const place = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `line ${line}, column ${col}`;
  };
  const fail = (cause: string, offset: number): never => {
    throw new Error(`there is a mistake at ${place(offset)}: ${cause}`);
  };
  // At its default `logLevel`, the library prints warnings that contain values from the file.
  const options = { schema: 'failsafe', merge: true, prettyErrors: false, logLevel: 'error', lineCounter } as const;
  return yaml.parseAllDocuments(text, options).map((document) => {
    // This comes before the errors, because such a space in the indentation is often their cause.
    yaml.visit(document, {
      Pair(_, { key }) {
        if (!yaml.isScalar(key) || !key.range) return;
        const at = text.slice(key.range[0], key.range[1]).search(NO_BREAK_SPACE);
        if (at >= 0)
          warn(`the no-break space at ${place(key.range[0] + at)} counts as part of a key; use an ordinary space`);
      },
    });
    const [error] = document.errors;
    if (error) fail(describeYamlError(error), error.pos[0]);
    yaml.visit(document, {
      Alias(_, alias) {
        if (!alias.resolve(document))
          fail('an alias has no anchor; put a value that starts with "*" in quotes', alias.range![0]);
      },
    });
    return new Settings(flatten(document.toJS()));
  });
}
