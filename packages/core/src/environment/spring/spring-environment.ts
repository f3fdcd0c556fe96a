import { causeOf } from '../../status/status-logger';
import { environmentVariable, givenPropertyNames, SystemProperties } from '../system-properties';
import { ApplicationFiles, type Location, type Selection } from './application-files';
import { defaultFolders } from './default-folders';
import { matchesProfiles } from './profile-expression';
import type { Warn } from './read-settings';
import { flatten, nameBelow, readList, Settings } from './settings';

const MAX_PLACEHOLDERS = 100;
const MAX_LENGTH = 100_000;

const conditionOf = (settings: Settings): string | undefined =>
  settings.get('spring.config.activate.on-profile') ?? settings.get('spring.profiles');

/** The settings that a Spring Boot application would have if it were started in place of this process. */
export class SpringEnvironment {
  readonly activeProfiles: readonly string[];
  readonly defaultProfiles: readonly string[];
  /** The settings from the command line and SPRING_APPLICATION_JSON, which override all others. */
  readonly #overrides: Settings;
  /** The documents of the settings files. A later one overrides an earlier one. */
  #documents: readonly Settings[] = [];

  constructor(warn: Warn) {
    this.#overrides = readOverrides(warn);
    const files = new ApplicationFiles(warn);
    const locations = this.#locations();
    const withoutProfiles: Selection = {
      name: this.get('spring.config.name') ?? 'application',
      profiles: [],
      isActive: (document) => conditionOf(document) === undefined,
      fillPlaceholders: (text, document) => this.#fill(text, document),
      followsImports: true,
    };
    // This takes three passes. The first gives the values for placeholders in imports. The second follows the imports,
    // after which the active profiles are known. The third adds the files and documents of those profiles.
    this.#documents = files.collect(locations, { ...withoutProfiles, followsImports: false });
    this.#documents = files.collect(locations, withoutProfiles);
    this.activeProfiles = this.#withGroups([
      ...this.list('spring.profiles.include'),
      ...this.list('spring.profiles.active'),
    ]);
    const defaults =
      this.get('spring.profiles.default') === undefined ? ['default'] : this.list('spring.profiles.default');
    this.defaultProfiles = this.#withGroups(defaults);
    this.#documents = files.collect(locations, {
      ...withoutProfiles,
      profiles: this.#profiles,
      isActive: (document) => this.#isActive(document, warn),
    });
  }

  /** Whether the profiles match one of the comma-separated expressions. Throws if an expression is malformed. */
  accepts(expressions: string): boolean {
    return matchesProfiles(expressions, this.#profiles);
  }

  /** The value with its `${key:default}` placeholders filled in. A placeholder without a value is left as written. */
  get(key: string): string | undefined {
    const raw = this.#raw(key);
    return raw === undefined ? undefined : this.#fill(raw);
  }

  list(key: string): string[] {
    return readList(this, key);
  }

  /**
   * The entries of a map such as `logging.level`, each with the whole key to pass to `get` or `list`. They come from all
   * sources, starting with the one that has the highest precedence.
   */
  keysBelow(prefix: string): Map<string, string> {
    // LOGGING_LEVEL_COM_ACME stands for logging.level.com.acme. Containers also allow variables with dots in the name.
    const variables = Object.keys(process.env).map((name) =>
      name.includes('.')
        ? name
        : name
            .toLowerCase()
            .replaceAll('_', '.')
            .replace(/\.(\d+)$/, '[$1]'),
    );
    const inFiles = this.#documents.toReversed().flatMap(({ keys }) => keys);
    const found = new Map<string, string>();
    for (const written of [...this.#overrides.keys, ...givenPropertyNames(), ...variables, ...inFiles]) {
      const key = written.replace(/\[\d+\]$/, '');
      const name = nameBelow(prefix, key);
      if (name && !found.has(name)) found.set(name, key);
    }
    return found;
  }

  get #profiles(): readonly string[] {
    return this.activeProfiles.length ? this.activeProfiles : this.defaultProfiles;
  }

  #isActive(document: Settings, warn: Warn): boolean {
    const condition = conditionOf(document);
    try {
      return condition === undefined || this.accepts(condition);
    } catch (thrown) {
      warn(`a document of Spring's settings is ignored: ${causeOf(thrown)}`);
      return false;
    }
  }

  /** In these settings, commas separate the groups of locations and semicolons separate the members of a group. */
  #locations(): Location[][] {
    const named = (key: string, required = false): Location[][] =>
      this.list(key).map((group) => group.split(';').map((text) => ({ text, required })));
    const main =
      this.get('spring.config.location') === undefined
        ? defaultFolders().map((group) => group.map((text) => ({ text })))
        : named('spring.config.location');
    return [...main, ...named('spring.config.additional-location'), ...named('spring.config.import', true)];
  }

  #raw(key: string): string | undefined {
    const variable = key
      .replace(/\.?\[|\./g, '_')
      .replace(/[-\]]/g, '')
      .toUpperCase();
    return (
      this.#overrides.get(key) ??
      SystemProperties.get(key) ??
      environmentVariable(variable) ??
      this.#documents.findLast((document) => document.get(key) !== undefined)?.get(key)
    );
  }

  #fill(raw: string, further?: Settings): string {
    let budget = MAX_PLACEHOLDERS;
    const fill = (text: string): string =>
      replacePlaceholders(text, (whole, name, fallback) => {
        if (budget-- <= 0) return whole;
        const key = fill(name);
        const value = this.#raw(key) ?? further?.get(key) ?? fallback;
        return value === undefined || value.length > MAX_LENGTH ? whole : fill(value);
      });
    return fill(raw);
  }

  /** Each profile, followed by the members of its `spring.profiles.group`. */
  #withGroups(profiles: readonly string[], all = new Set<string>()): string[] {
    for (const profile of profiles)
      if (!all.has(profile)) this.#withGroups(this.list(`spring.profiles.group.${profile}`), all.add(profile));
    return [...all];
  }
}

function readOverrides(warn: Warn): Settings {
  const entries: [string, string][] = [];
  try {
    flatten(JSON.parse(SystemProperties.get('spring.application.json') || '{}'), '', entries);
  } catch {
    warn('SPRING_APPLICATION_JSON is ignored: it is not JSON');
  }
  for (const argument of process.argv.slice(2)) {
    const option = /^--([^=]+)=(.*)$/s.exec(argument);
    if (option) entries.push([option[1]!, option[2]!]);
  }
  return new Settings(entries);
}

/** Unlike Log4j, Spring matches up all braces, so a default value may contain something like `%d{ISO8601}`. */
function replacePlaceholders(text: string, fill: (whole: string, name: string, fallback?: string) => string): string {
  let result = '';
  let from = 0;
  for (let start; (start = text.indexOf('${', from)) >= 0;) {
    let [end, colon, depth] = [start + 2, -1, 0];
    for (; end < text.length && (text[end] !== '}' || depth-- > 0); end++) {
      if (text[end] === '{') depth++;
      else if (text[end] === ':' && depth === 0 && colon < 0) colon = end;
    }
    if (end === text.length) break;
    const name = text.slice(start + 2, colon < 0 ? end : colon);
    result +=
      text.slice(from, start) +
      fill(text.slice(start, end + 1), name, colon < 0 ? undefined : text.slice(colon + 1, end));
    from = end + 1;
  }
  return result + text.slice(from);
}
