import { ContextData } from '@decaflog/context';
import type { LogEvent } from '../../../events/log-event';
import { toText } from '../../../values/to-text';
import { compileJavaRegex, javaReplacer } from '../../../regex/java-regex';
import { messageEntries } from '../../event-fields';
import type { Escape } from '../../../text/escape-json';
import { createRenamer, type Renamer } from '../../../text/unique-keys';
import { createJsonWriter } from '../../../messages/json-writer';
import { MemberLabels, NOTHING, QUOTED, UNQUOTED, type Previous } from '../../../text/member-labels';
import { perKey } from '../../text-caches';
import { Reads } from '../pieces';
import { computed, optionalValue, type Resolver, type ResolverFactory, type TemplateSettings } from '../resolver';
import type { ResolverOptions } from '../resolver-options';

/** Marks an omitted key in the cache of names. It cannot clash with a real name, in which quotes are escaped. */
const LEFT_OUT = '"';
/** With a lower `maxStringLength`, two keys of a usual length may be cut to the same name. */
const SHORTEST_SAFE_LIMIT = 1024;

/** Where a resolver's entries come from. */
interface EntrySource {
  readonly reads: number;
  /** Decides which source keeps a key that several use: first the error, then the message, then the context data. */
  readonly rank: number;
  entriesOf(event: LogEvent): ContextData;
}

export const mdcResolver: ResolverFactory = (options, settings) => {
  settings.context.readsContext();
  return entriesResolver(options, settings, { reads: Reads.CONTEXT, rank: 2, entriesOf: (event) => event.contextData });
};

export const mapResolver: ResolverFactory = (options, settings) => {
  const entriesOf = (event: LogEvent): ContextData => messageEntries(event) ?? ContextData.EMPTY;
  return entriesResolver(options, settings, { reads: Reads.ANYTHING, rank: 1, entriesOf });
};

/** Writes a value as JSON, or as its text if the resolver is `stringified`. */
export function valueWriter(options: ResolverOptions, escape: Escape): (value: unknown) => string {
  if (options.flag('stringified')) return (value) => `"${escape(toText(value ?? null))}"`;
  return createJsonWriter(escape);
}

export function entriesResolver(
  options: ResolverOptions,
  { escape, maxStringLength }: TemplateSettings,
  { reads, rank, entriesOf }: EntrySource,
): Resolver {
  const flatten = options.node('flatten') instanceof Map || options.flag('flatten');
  const key = options.string('key');
  const nameOf = namer(options, escape);
  const json = valueWriter(options, escape);
  if (key !== undefined) {
    if (flatten || options.node('pattern') !== undefined) options.fail('"key" excludes "flatten" and "pattern"');
    return {
      ...computed(reads, (event) => json(entriesOf(event).get(key))),
      present: (event) => entriesOf(event).has(key),
    };
  }

  // The members are written into an enclosing object, so the first one has a comma too.
  const syntax = { open: ',', separator: ',', close: '', empty: '', quote: '"' };
  const byName = new MemberLabels({ ...syntax, label: (name) => `"${name}":` });
  const byKey = new MemberLabels({ ...syntax, label: (key) => `"${nameOf(key)}":` });
  const omitsKeys = options.node('pattern') !== undefined;
  function members(event: LogEvent, renamed: ReturnType<Renamer>): string {
    const { keys, values } = entriesOf(event);
    const names = renamed ?? (omitsKeys ? keys.map(nameOf) : keys);
    const labels = names === keys ? byKey : byName;
    let text = '';
    let previous: Previous = NOTHING;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      const value = values[index];
      if (name === undefined || value === undefined) continue;
      const isString = typeof value === 'string';
      text = text + labels.before(name, previous, isString) + (isString ? escape(value) : json(value));
      previous = isString ? QUOTED : UNQUOTED;
    }
    return text + labels.end(previous);
  }
  const merges = options.node('replacement') !== undefined || maxStringLength < SHORTEST_SAFE_LIMIT;
  const group = { keysOf: (event: LogEvent) => entriesOf(event).keys, nameOf, merges };
  const present = (event: LogEvent): boolean => entriesOf(event).size > 0;
  if (flatten) return { pieces: [], present, flattening: { ...group, reads, rank, members } };
  const rename = createRenamer(group, new Map());
  return optionalValue(
    reads,
    (event) => (present(event) ? event : undefined),
    (event) => `{${members(event, merges ? rename(event) : undefined).slice(1)}}`,
  );
}

/**
 * Returns a function that gives a key's escaped name in the output, or undefined if `pattern` does not match the key.
 */
function namer(options: ResolverOptions, escape: Escape): (key: string) => string | undefined {
  const prefix = options.string('flatten.prefix') ?? '';
  const pattern = options.string('pattern');
  const replacement = options.string('replacement');
  if (pattern === undefined)
    return replacement === undefined ? perKey((key) => escape(prefix + key)) : options.fail('"pattern" is missing');
  const whole = options.compiling('pattern', () => compileJavaRegex(pattern, { whole: true }));
  const rename = options.compiling('replacement', () =>
    replacement === undefined ? String : javaReplacer(compileJavaRegex(pattern, { global: true }), replacement),
  );
  const nameOf = perKey((key: string) => (whole.test(key) ? escape(prefix + rename(key)) : LEFT_OUT));
  return (key) => (nameOf(key) === LEFT_OUT ? undefined : nameOf(key));
}
