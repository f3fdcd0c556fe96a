import { LocatedError } from '../status/problem';
import { causeOf, status } from '../status/status-logger';
import { shareWithWorkers, inherited } from '../platform/worker-settings';
import { readProperties } from './java-properties';
import { lacksDescriptors } from '../platform/load-record';
import { parseOptions, type Options } from './parse-options';
import { platformProperty } from './platform-properties';
import type { ReadProperty } from './read-properties';
import { findOnClassPath } from './resources';

type Source = ReadonlyMap<string, string>;

const assigned = new Map(inherited.properties);
let options: { readonly text: string; readonly parsed: Options } | undefined;
/** The names in Log4j's style that a lookup, an arbiter or the program has asked for, and so are in use. */
const asked = new Set<string>();
let files: { readonly system: Source; readonly component: Source } | undefined;
let hasUnreadFile = false;

function parsedOptions(): Options {
  const text = process.env.DECAFLOG_OPTS ?? '';
  if (options?.text === text) return options.parsed;
  // Its regular expressions are not worth compiling for the many programs that set no option.
  const parsed = text === '' ? { values: new Map(), problems: [], foreign: 0 } : parseOptions(text);
  options = { text, parsed };
  if (parsed.foreign > 0) status.info('DECAFLOG_OPTS holds a word that is not -Dkey=value; it is ignored');
  return parsed;
}

const optionProperties = (): Source => parsedOptions().values;

/** What is wrong with DECAFLOG_OPTS. */
export const optionProblems = (): readonly string[] => parsedOptions().problems;

function readSource(name: string): Source {
  const file = findOnClassPath(name);
  try {
    if (file) return readProperties(file);
  } catch (thrown) {
    hasUnreadFile ||= lacksDescriptors(thrown);
    status.error(
      `${name} is ignored: ${causeOf(thrown)}`,
      thrown instanceof LocatedError ? thrown.position : undefined,
    );
  }
  return new Map();
}

function propertyFiles(): NonNullable<typeof files> {
  if (files) return files;
  // A status listener that is told of a broken file may ask for a property.
  files = { system: new Map(), component: new Map() };
  files = { system: readSource('log4j2.system.properties'), component: readSource('log4j2.component.properties') };
  return files;
}

/** The two files are read once in a process, unless no file could be opened then: the next load tries again. */
export function rereadUnreadPropertyFiles(): void {
  if (hasUnreadFile) files = undefined;
  hasUnreadFile = false;
}

function noteUse(name: string, value: string | undefined): string | undefined {
  if (value !== undefined && LOG4J_PREFIX.test(name)) asked.add(name);
  return value;
}

/** `process.env` also answers for `toString` and the like. */
export function environmentVariable(name: string): string | undefined {
  const value: unknown = process.env[name];
  return noteUse(name, typeof value === 'string' ? value : undefined);
}

const asConstant = (key: string): string => key.replace(/[.-]/g, '_').toUpperCase();

/** `log.dir` is also LOG_DIR. A plain word is not: `${sys:path}` and `${sys:home}` do not mean the shell's. */
function fromEnvironment(key: string): string | undefined {
  const constant = /[.-]/.test(key) ? environmentVariable(asConstant(key)) : undefined;
  return environmentVariable(key) ?? constant;
}

/**
 * What `${sys:…}` and arbiters read. Set a property before the first logger is used.
 * @example
 * SystemProperties.set('log.dir', '/var/log/orders');
 */
export const SystemProperties = {
  /** `undefined` takes back what was set. */
  set(key: string, value: string | undefined): void {
    if (value === undefined || value === null) assigned.delete(key);
    else assigned.set(String(key), String(value));
    shareWithWorkers({ properties: assigned });
  },

  get(key: string): string | undefined {
    return givenProperty(key) ?? platformProperty(key);
  },
};

/** A property that somebody has set, as against one that the platform gives. */
export function givenProperty(key: string): string | undefined {
  const value =
    assigned.get(key) ??
    optionProperties().get(key) ??
    propertyFiles().system.get(key) ??
    propertyFiles().component.get(key) ??
    fromEnvironment(key);
  return noteUse(key, value);
}

const LOG4J_PREFIX = /^log4j2?[-._/]?|^org\.apache\.logging\.log4j\.|^(?=AsyncLogger(Config)?\.)/i;

/** `log4j2.configurationFile` and `log4j.configuration.file` are both `CONFIGURATION_FILE`. */
export function wordsOf(key: string): string | undefined {
  if (!LOG4J_PREFIX.test(key)) return undefined;
  const words = key.replace(LOG4J_PREFIX, '').match(/[A-Z]*[a-z0-9]+|[A-Z0-9]+/g);
  return words?.join('_').toUpperCase();
}

/** One of Log4j's own settings in any of its spellings: from system properties, else the environment, else the file. */
export function log4jProperty(key: ReadProperty): string | undefined {
  const words = wordsOf(key);
  const find = (source: Source): string | undefined =>
    source.get(key) ?? (words && [...source].find(([name]) => wordsOf(name) === words)?.[1]);
  const { system, component } = propertyFiles();
  return (
    find(assigned) ??
    find(optionProperties()) ??
    find(system) ??
    (words && environmentVariable(`LOG4J_${words}`)) ??
    fromEnvironment(key) ??
    find(component)
  );
}

/** The environment variables in which `log4jProperty` looks for `key`. */
export const variablesOf = (key: string): string[] => [`LOG4J_${wordsOf(key)}`, asConstant(key), key];

/** The names of all that is set in the style of Log4j's own settings, except those that were asked for by that name. */
export function unaskedLog4jNames(): { readonly properties: string[]; readonly variables: string[] } {
  const { system, component } = propertyFiles();
  const keys = [assigned, optionProperties(), system, component].flatMap((source) => [...source.keys()]);
  const isUnasked = (name: string): boolean => LOG4J_PREFIX.test(name) && !asked.has(name);
  return { properties: keys.filter(isUnasked), variables: Object.keys(process.env).filter(isUnasked) };
}
