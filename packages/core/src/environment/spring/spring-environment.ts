import { environmentVariable, SystemProperties } from '../system-properties';
import { defaultLocations, filesAt, flatten, parseLocations, readSettings, relax } from './application-files';
import type { Locations, Settings } from './application-files';
import { matchesProfiles } from './profile-expression';

const MAX_PLACEHOLDERS = 100;
const MAX_LENGTH = 100_000;

const listOf = (text = ''): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

const conditionOf = (settings: Settings): string | undefined =>
  settings.get(relax('spring.config.activate.on-profile')) ?? settings.get('spring.profiles');

/** The settings that a Spring Boot application would have here. */
export class SpringEnvironment {
  readonly activeProfiles: readonly string[];
  readonly defaultProfiles: readonly string[];
  /** From the command line and SPRING_APPLICATION_JSON. */
  readonly #overrides: Settings;
  /** The weakest first. */
  #documents: readonly Settings[] = [];

  constructor(warn: (message: string) => void) {
    this.#overrides = readOverrides(warn);
    const name = this.get('spring.config.name') ?? 'application';
    const location = this.get('spring.config.location');
    const locations: Locations = [
      ...(location === undefined ? defaultLocations() : parseLocations(location)),
      ...parseLocations(this.get('spring.config.additional-location') ?? ''),
    ];
    const read = (group: readonly string[], profile?: string): Settings[] =>
      group.flatMap((place) => filesAt(place, name, profile)).flatMap((file) => readSettings(file, warn));

    // The documents that hold for all profiles say which profiles are active.
    const plain = locations.map((group) => read(group));
    this.#documents = plain.flat().filter((settings) => conditionOf(settings) === undefined);
    this.activeProfiles = this.#withGroups([
      ...listOf(this.get('spring.profiles.include')),
      ...listOf(this.get('spring.profiles.active')),
    ]);
    this.defaultProfiles = this.#withGroups(listOf(this.get('spring.profiles.default') ?? 'default'));
    this.#documents = locations
      .flatMap((group, index) => [...plain[index]!, ...this.#profiles.flatMap((profile) => read(group, profile))])
      .filter((settings) => conditionOf(settings) === undefined || this.accepts(conditionOf(settings)!));
  }

  /** Throws if an expression is malformed. */
  accepts(expressions: string): boolean {
    return matchesProfiles(expressions, this.#profiles);
  }

  /** The value with its `${key:default}` placeholders filled in. One that cannot be filled stays. */
  get(key: string): string | undefined {
    const raw = this.#raw(key);
    if (raw === undefined) return undefined;
    let budget = MAX_PLACEHOLDERS;
    const fill = (text: string): string =>
      replacePlaceholders(text, (whole, name, fallback) => {
        if (budget-- <= 0) return whole;
        const value = this.#raw(fill(name)) ?? fallback;
        return value === undefined || value.length > MAX_LENGTH ? whole : fill(value);
      });
    return fill(raw);
  }

  get #profiles(): readonly string[] {
    return this.activeProfiles.length ? this.activeProfiles : this.defaultProfiles;
  }

  #raw(key: string): string | undefined {
    const relaxed = relax(key);
    const constant = key.replace(/[.[]/g, '_').replace(/[-\]]/g, '').toUpperCase();
    return (
      this.#overrides.get(relaxed) ??
      SystemProperties.get(key) ??
      environmentVariable(constant) ??
      this.#documents.findLast((settings) => settings.has(relaxed))?.get(relaxed)
    );
  }

  /** Each profile, followed by the members of its `spring.profiles.group`. */
  #withGroups(profiles: readonly string[], all = new Set<string>()): string[] {
    for (const profile of profiles)
      if (!all.has(profile)) this.#withGroups(listOf(this.get(`spring.profiles.group.${profile}`)), all.add(profile));
    return [...all];
  }
}

function readOverrides(warn: (message: string) => void): Settings {
  const overrides = new Map<string, string>();
  try {
    flatten(JSON.parse(SystemProperties.get('spring.application.json') || '{}'), '', overrides);
  } catch {
    warn('SPRING_APPLICATION_JSON is ignored: it is not JSON');
  }
  for (const argument of process.argv.slice(2)) {
    const option = /^--([^=]+)=(.*)$/s.exec(argument);
    if (option) overrides.set(relax(option[1]!), option[2]!);
  }
  return overrides;
}

/** Unlike Log4j, Spring pairs every brace, so a default may hold `%d{ISO8601}`. */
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
