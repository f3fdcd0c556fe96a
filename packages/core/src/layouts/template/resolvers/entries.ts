import { ContextData } from '@decaflog/context';
import type { LogEvent } from '../../../events/log-event';
import { toText } from '../../../values/to-text';
import { compileJavaRegex, javaReplacer } from '../../../regex/java-regex';
import { messageEntries } from '../../event-fields';
import type { Escape } from '../../../text/escape-json';
import { createRenamer, haveKeys, type EntryGroup, type OwnKeys } from '../../../text/unique-keys';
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

  const merges = options.node('replacement') !== undefined || maxStringLength < SHORTEST_SAFE_LIMIT;
  const group = { keysOf: (event: LogEvent) => entriesOf(event).keys, nameOf, merges };
  const usuallyKeepsKeys = !merges && options.node('pattern') === undefined;
  const byName = memberLabels((name) => name);

  /** Returns undefined if `labels` has no label for one of the names. */
  function write(names: readonly (string | undefined)[], values: readonly unknown[], labels: MemberLabels) {
    let text = '';
    let previous: Previous = NOTHING;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      const value = values[index];
      if (name === undefined || value === undefined) continue;
      const isString = typeof value === 'string';
      const label = labels.before(name, previous, isString);
      if (label === '') return undefined;
      text = text + label + (isString ? escape(value) : json(value));
      previous = isString ? QUOTED : UNQUOTED;
    }
    return text + labels.end(previous);
  }

  function compileMembers(own: OwnKeys, before: readonly EntryGroup[]): (event: LogEvent) => string {
    const rename = createRenamer(group, own, before);
    // Most keys need no renaming, and then one lookup finds that out and gives the label.
    const byFreeKey = memberLabels((key) => (own.has(nameOf(key)!) ? undefined : nameOf(key)));
    return (event) => {
      const { keys, values } = entriesOf(event);
      if (keys.length === 0) return '';
      const text = usuallyKeepsKeys && !haveKeys(before, event) ? write(keys, values, byFreeKey) : undefined;
      return text ?? write(rename(event) ?? keys.map(nameOf), values, byName)!;
    };
  }

  const present = (event: LogEvent): boolean => entriesOf(event).size > 0;
  if (flatten) return { pieces: [], present, flattening: { ...group, reads, rank, compileMembers } };
  const members = compileMembers(new Map(), []);
  return optionalValue(
    reads,
    (event) => (present(event) ? event : undefined),
    (event) => `{${members(event).slice(1)}}`,
  );
}

/** The members are written into an enclosing object, so the first one has a comma too. */
function memberLabels(nameOf: (key: string) => string | undefined): MemberLabels {
  function label(key: string): string | undefined {
    const name = nameOf(key);
    return name === undefined ? undefined : `"${name}":`;
  }
  return new MemberLabels({ open: ',', separator: ',', close: '', empty: '', quote: '"', label });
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
