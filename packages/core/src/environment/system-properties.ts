import { LocatedError } from '../status/problem';
import { causeOf, status } from '../status/status-logger';
import { shareWithWorkers, inherited } from '../platform/worker-settings';
import { readProperties } from './java-properties';
import { lacksDescriptors } from '../platform/load-record';
import { parseOptions, type Options } from './parse-options';
import { platformProperty, platformPropertyNames } from './platform-properties';
import type { ReadProperty } from './read-properties';
import { findOnClassPath } from './resources';

type Source = ReadonlyMap<string, string>;

const assigned = new Map(inherited.properties);
let options: { readonly text: string; readonly parsed: Options } | undefined;
/** Names with a Log4j prefix that a lookup, an arbiter or the application has read. They are not reported as ignored. */
const asked = new Set<string>();
let files: { readonly system: Source; readonly component: Source } | undefined;
let hasUnreadFile = false;

function parsedOptions(): Options {
  const text = process.env.DECAFLOG_OPTS ?? '';
  if (options?.text === text) return options.parsed;
  // Most programs set no options, so skip the parser and the cost of compiling its regular expressions.
  const parsed = text === '' ? { values: new Map(), problems: [], foreign: 0 } : parseOptions(text);
  options = { text, parsed };
  if (parsed.foreign > 0) status.info('DECAFLOG_OPTS holds a word that is not -Dkey=value; it is ignored');
  return parsed;
}

const optionProperties = (): Source => parsedOptions().values;

/** Messages about likely mistakes in DECAFLOG_OPTS. */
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
  // Set this first: a broken file is reported to status listeners, and one of them may read a property in turn.
  files = { system: new Map(), component: new Map() };
  files = { system: readSource('log4j2.system.properties'), component: readSource('log4j2.component.properties') };
  return files;
}

/** The two property files are read once per process. If that failed for lack of file descriptors, try again. */
export function rereadUnreadPropertyFiles(): void {
  if (hasUnreadFile) files = undefined;
  hasUnreadFile = false;
}

function noteUse(name: string, value: string | undefined): string | undefined {
  if (value !== undefined && LOG4J_PREFIX.test(name)) asked.add(name);
  return value;
}

/** Unlike `process.env[name]`, this gives undefined for inherited members such as `toString`. */
export function environmentVariable(name: string): string | undefined {
  const value: unknown = process.env[name];
  return noteUse(name, typeof value === 'string' ? value : undefined);
}

const asConstant = (key: string): string => key.replaceAll('.', '_').replaceAll('-', '_').toUpperCase();

/**
 * `log.dir` is also read from the variable LOG_DIR. A key of one word is not converted to upper case, because
 * `${sys:path}` and `${sys:home}` do not mean the shell's PATH and HOME.
 */
function fromEnvironment(key: string): string | undefined {
  const constant = key.includes('.') || key.includes('-') ? environmentVariable(asConstant(key)) : undefined;
  return environmentVariable(key) ?? constant;
}

/**
 * The system properties that `${sys:…}` lookups and arbiters read. Set a property before the first logger is used.
 * @example
 * SystemProperties.set('log.dir', '/var/log/orders');
 */
export const SystemProperties = {
  /** Passing `undefined` removes a value that was set earlier. */
  set(key: string, value: string | undefined): void {
    if (value === undefined || value === null) assigned.delete(key);
    else assigned.set(String(key), String(value));
    shareWithWorkers({ properties: assigned });
  },

  get(key: string): string | undefined {
    return givenProperty(key) ?? platformProperty(key);
  },
};

/** A property that was set explicitly. Unlike `SystemProperties.get`, this leaves out defaults such as `user.home`. */
export function givenProperty(key: string): string | undefined {
  const value =
    assigned.get(key) ??
    optionProperties().get(key) ??
    propertyFiles().system.get(key) ??
    propertyFiles().component.get(key) ??
    fromEnvironment(key);
  return noteUse(key, value);
}

/** The names of the properties that have been set, apart from those that come from environment variables. */
export function givenPropertyNames(): string[] {
  const { system, component } = propertyFiles();
  return [assigned, optionProperties(), system, component].flatMap((source) => [...source.keys()]);
}

/** Like `givenPropertyNames`, with the properties that the platform provides. */
export function propertyNames(): string[] {
  return [...new Set([...givenPropertyNames(), ...platformPropertyNames()])];
}

const LOG4J_PREFIX = /^log4j2?[-._/]?|^org\.apache\.logging\.log4j\.|^(?=AsyncLogger(Config)?\.)/i;

/** Normalizes a key: `log4j2.configurationFile` and `log4j.configuration.file` both give `CONFIGURATION_FILE`. */
export function wordsOf(key: string): string | undefined {
  if (!LOG4J_PREFIX.test(key)) return undefined;
  const words = key.replace(LOG4J_PREFIX, '').match(/[A-Z]*[a-z0-9]+|[A-Z0-9]+/g);
  return words?.join('_').toUpperCase();
}

/**
 * Reads one of Log4j's own settings in any of its spellings. System properties come first, then environment
 * variables, and last log4j2.component.properties.
 */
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

/** The properties and variables that have a Log4j prefix, except those that something has read by their exact name. */
export function unaskedLog4jNames(): { readonly properties: string[]; readonly variables: string[] } {
  const isUnasked = (name: string): boolean => LOG4J_PREFIX.test(name) && !asked.has(name);
  return { properties: givenPropertyNames().filter(isUnasked), variables: Object.keys(process.env).filter(isUnasked) };
}
