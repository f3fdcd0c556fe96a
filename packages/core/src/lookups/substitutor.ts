import os from 'node:os';
import { preload } from '../platform/lazy-module';
import type { LogEvent } from '../events/log-event';
import { causeOf } from '../status/status-logger';
import type { Lookup, Preview, Substitutor } from './lookup';
import {
  ExpansionLimitError,
  MAX_NESTING,
  joinEventName,
  joinName,
  parseTemplate,
  unescapeName,
  unescapeTemplate,
} from './template';
import type { Template, Variable } from './template';

interface SubstitutorOptions {
  /** The configuration's properties, as written. They may be filled in later. */
  readonly properties: ReadonlyMap<string, string>;
  /** `prefix` is in lower case. */
  lookupFor(prefix: string): Lookup | undefined;
  warn(message: string): void;
  /** Called with each lookup result that does not come from an event, because it may be a password. */
  noteAnswer?(key: string, answer: string): void;
}

const MAX_STEPS = 10_000;
const MAX_LENGTH = 1_000_000;
const MAX_CACHED = 1000;
const MAX_WARNINGS = 100;

type Guard = ((value: string) => string) | undefined;

/** The state of resolving one string. */
interface Run {
  readonly event: LogEvent | undefined;
  /** The names whose properties are being expanded, outermost first. */
  readonly chain: string[];
  steps: number;
  length: number;
  /** Counts the values that came from the event. */
  eventValues: number;
  /** Set only during a preview. */
  readonly previewState?: PreviewState;
}

interface PreviewState {
  readsEvent: boolean;
  /** The lookups that returned an empty string and have no empty default, so were probably not expected to be empty. */
  readonly empty: string[];
  /** The lookup that returns MARK instead of its empty value, to reveal its position in the result. */
  readonly marked?: string;
}

const MARK = '\0';

/** The properties that every configuration has. They are not scanned for lookups. */
export function builtInProperty(key: string): string | undefined {
  if (key === 'hostName') return os.hostname();
  return key === 'contextName' ? 'Default' : undefined;
}

export const createSubstitutor = (options: SubstitutorOptions): Substitutor => {
  const resolver = new Resolver(options);
  const quiet = new Resolver({ ...options, warn: () => undefined });
  return {
    replace: (text, event, guard) => resolver.replace(text, event, guard),
    compile: (text) => resolver.compile(text),
    prepare: (text) => resolver.prepare(text),
    preview: (text) => quiet.preview(text),
  };
};

class Resolver {
  readonly #options: SubstitutorOptions;
  readonly #templates = new Map<string, Template>();
  readonly #propertyTemplates = new Map<string, Template>();
  readonly #warned = new Set<string>();

  constructor(options: SubstitutorOptions) {
    this.#options = options;
  }

  replace(text: string, event: LogEvent | undefined, guard: Guard): string {
    if (!text.includes('${')) return text;
    try {
      return this.#expand(this.#parse(text), newRun(event), guard);
    } catch (thrown) {
      return this.#refuse(text, thrown);
    }
  }

  compile(text: string): (event?: LogEvent) => string {
    let parts: ((event?: LogEvent) => string)[];
    try {
      parts = this.#parse(text).map((part) => (typeof part === 'string' ? () => part : this.#compileVariable(part)));
    } catch (thrown) {
      this.#refuse(text, thrown);
      return () => text;
    }
    if (parts.length === 1) return parts[0]!;
    return (event) => {
      let result = '';
      for (const part of parts) result += part(event);
      return result;
    };
  }

  /**
   * A lookup that is resolved per event may need to read files during loading, so escaped lookups are created now too.
   */
  prepare(text: string): void {
    for (const [, prefix, key] of text.matchAll(/\$\{([\w.-]+):(?!-)([^$}]*)/g)) {
      const lookup = this.#options.lookupFor(prefix!.toLowerCase());
      preload(() => lookup?.prepare?.(key!.split(':-')[0]!));
    }
  }

  preview(source: string): Preview {
    const expand = (previewState: PreviewState): string => {
      try {
        return this.#expand(this.#parse(source), { ...newRun(undefined), previewState }, undefined);
      } catch {
        return source;
      }
    };
    const previewState: PreviewState = { readsEvent: false, empty: [] };
    const text = source.includes('${') ? expand(previewState) : source;
    const isFirstFolder = (marked: string): boolean =>
      /^[\\/]*\0+([\\/]|$)/.test(expand({ readsEvent: false, empty: [], marked }));
    const emptyFolder = /^[\\/]/.test(text) ? [...new Set(previewState.empty)].find(isFirstFolder) : undefined;
    return { text, readsEvent: previewState.readsEvent, emptyFolder };
  }

  /** Compiles one variable. The common form `${ctx:user:-nobody}` needs only one call to its lookup. */
  #compileVariable({ source, name, fallback }: Variable): (event?: LogEvent) => string {
    const general = (event?: LogEvent): string => this.replace(source, event, undefined);
    const whole = unescapeName(constantOf(name) ?? '', fallback !== undefined);
    const colon = whole.indexOf(':');
    const lookup = colon < 0 ? undefined : this.#options.lookupFor(whole.slice(0, colon).toLowerCase());
    const key = whole.slice(colon + 1);
    if (!lookup || builtInProperty(key) !== undefined) return general;
    const otherwise = fallback ? constantOf(fallback) : source;
    const { properties } = this.#options;
    return (event) =>
      this.#ask(lookup, key, event) ?? (otherwise === undefined || properties.has(key) ? general(event) : otherwise);
  }

  #parse(text: string): Template {
    return cached(this.#templates, text, () => {
      this.prepare(text);
      return parseTemplate(text);
    });
  }

  #expand(template: Template, run: Run, guard: Guard): string {
    let result = '';
    for (const part of template) result += typeof part === 'string' ? part : this.#resolve(part, run, guard);
    return result;
  }

  #resolve(variable: Variable, run: Run, guard: Guard): string {
    if (++run.steps > MAX_STEPS) throw new ExpansionLimitError(`it needs more than the limit of ${MAX_STEPS} lookups`);
    const before = run.eventValues;
    const pieces = variable.name.map((part) => (typeof part === 'string' ? part : this.#resolve(part, run, undefined)));
    const nameFromEvent = run.eventValues > before;
    const { name, fallback } = nameFromEvent ? joinEventName(variable, pieces) : joinName(variable, pieces);

    if (!run.chain.includes(name)) {
      const value = this.#valueOf(name, nameFromEvent, run, guard, fallback);
      if (value !== undefined) return value;
    } else if (!fallback && !name.includes(':')) {
      // `<Property name="dir">${sys:dir:-logs}</Property>` loops too, but is a common idiom and no mistake.
      this.#warn(`a property refers to itself, and is left as written: ${[...run.chain, name].join(' -> ')}`);
    }
    return fallback ? this.#expand(fallback, run, guard) : variable.source;
  }

  /** `nameFromEvent` is true if `name` contains a value from the event. */
  #valueOf(
    name: string,
    nameFromEvent: boolean,
    run: Run,
    guard: Guard,
    fallback: Template | undefined,
  ): string | undefined {
    const colon = name.indexOf(':');
    const key = name.slice(colon + 1);
    const lookup = colon < 0 ? undefined : this.#options.lookupFor(name.slice(0, colon).toLowerCase());
    const answer =
      lookup &&
      (run.previewState
        ? this.#askInPreview(lookup, name, fallback, run.previewState)
        : this.#ask(lookup, key, run.event));
    if (answer !== undefined) {
      const fromEvent = lookup!.fromKey ? nameFromEvent : !lookup!.fromHost && (run.event ?? guard) !== undefined;
      if (!fromEvent) {
        this.#options.noteAnswer?.(key, answer);
        return answer;
      }
      run.eventValues++;
      return guard ? guard(answer) : answer;
    }

    // Whatever the prefix, the key is then tried as a property.
    const raw = this.#options.properties.get(key);
    if (raw === undefined) return builtInProperty(key);
    if ((run.length += raw.length) > MAX_LENGTH)
      throw new ExpansionLimitError(`its properties expand to more than the limit of ${MAX_LENGTH} characters`);
    if (!raw.includes('${')) return raw;
    if (run.chain.push(name) > MAX_NESTING)
      throw new ExpansionLimitError(`its properties are nested deeper than the limit of ${MAX_NESTING}`);
    // A property loses one `$` when it is declared, so its `$${…}` is resolved where the property is used.
    const template = cached(this.#propertyTemplates, raw, () => this.#parse(unescapeTemplate(raw)));
    const value = this.#expand(template, run, guard);
    run.chain.pop();
    return value;
  }

  #askInPreview(
    lookup: Lookup,
    name: string,
    fallback: Template | undefined,
    previewState: PreviewState,
  ): string | undefined {
    // A lookup that reads the event is not called, because a user's lookup may have side effects.
    if (!lookup.fromHost && !lookup.fromKey) return void (previewState.readsEvent = true);
    const answer = this.#ask(lookup, name.slice(name.indexOf(':') + 1), undefined);
    if (answer !== '' || !lookup.fromHost || (fallback && constantOf(fallback) === '')) return answer;
    previewState.empty.push(name);
    return name === previewState.marked ? MARK : answer;
  }

  #ask(lookup: Lookup, key: string, event: LogEvent | undefined): string | undefined {
    try {
      const answer: unknown = lookup.lookup(key, event);
      return typeof answer === 'string' ? answer : answer === undefined || answer === null ? undefined : String(answer);
    } catch (thrown) {
      this.#warn(`the lookup of "${shorten(key)}" failed: ${causeOf(thrown)}`);
      return undefined;
    }
  }

  #refuse(text: string, thrown: unknown): string {
    this.#warn(`"${shorten(text)}" is left as written: ${causeOf(thrown)}`);
    return text;
  }

  #warn(message: string): void {
    if (this.#warned.has(message) || this.#warned.size >= MAX_WARNINGS) return;
    this.#warned.add(message);
    this.#options.warn(message);
  }
}

const newRun = (event: LogEvent | undefined): Run => ({ event, chain: [], steps: 0, length: 0, eventValues: 0 });

function constantOf(template: Template): string | undefined {
  if (template.length === 0) return '';
  return template.length === 1 && typeof template[0] === 'string' ? template[0] : undefined;
}

function cached(cache: Map<string, Template>, text: string, parse: () => Template): Template {
  let template = cache.get(text);
  if (!template) {
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(text, (template = parse()));
  }
  return template;
}

const shorten = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
