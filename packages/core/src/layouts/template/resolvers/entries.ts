import { ContextData } from '@decaflog/context/context-data';
import type { LogEvent } from '../../../events/log-event';
import { toText } from '../../../messages/to-text';
import { compileJavaRegex, javaReplacer } from '../../../text/java-regex';
import { messageEntries } from '../../event-fields';
import type { Escape } from '../../json/escape-json';
import { jsonOf } from '../../json/write-json';
import { perKey } from '../../reuse';
import { Reads } from '../pieces';
import { computed, optionalValue, type Resolver, type ResolverFactory } from '../resolver';
import type { ResolverOptions } from '../resolver-options';

export const mdcResolver: ResolverFactory = (options, { context, escape }) => {
  context.readsContext();
  return entriesResolver(options, escape, Reads.CONTEXT, (event) => event.contextData);
};

export const mapResolver: ResolverFactory = (options, { escape }) =>
  entriesResolver(options, escape, Reads.ANYTHING, (event) => messageEntries(event) ?? ContextData.EMPTY);

/** Writes a value as JSON, or as its text if the resolver is `stringified`. */
export function valueWriter(options: ResolverOptions, escape: Escape): (value: unknown) => string {
  if (options.flag('stringified')) return (value) => `"${escape(toText(value ?? null))}"`;
  return (value) => (Number.isFinite(value) ? `${value}` : jsonOf(value, escape));
}

function entriesResolver(
  options: ResolverOptions,
  escape: Escape,
  reads: number,
  entriesOf: (event: LogEvent) => ContextData,
): Resolver {
  const flatten = options.node('flatten') instanceof Map || options.flag('flatten');
  const key = options.string('key');
  const label = labeller(options, escape);
  const json = valueWriter(options, escape);
  if (key !== undefined) {
    if (flatten || options.node('pattern') !== undefined) options.fail('"key" excludes "flatten" and "pattern"');
    return {
      ...computed(reads, (event) => json(entriesOf(event).get(key))),
      present: (event) => entriesOf(event).has(key),
    };
  }

  const textLabel = perKey((name: string) => label(name) && `${label(name)}"`);
  function members({ keys, values }: ContextData): string {
    let text = '';
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      const isText = typeof value === 'string';
      const start = (isText ? textLabel : label)(keys[index]!);
      if (start === '' || value === undefined) continue;
      text += isText ? start + escape(value) + '"' : start + json(value);
    }
    return text;
  }
  const nonEmpty = (event: LogEvent) => (entriesOf(event).size > 0 ? entriesOf(event) : undefined);
  if (!flatten) return optionalValue(reads, nonEmpty, (data) => `{${members(data).slice(1)}}`);
  return {
    ...computed(reads, (event) => members(entriesOf(event))),
    present: (event) => entriesOf(event).size > 0,
    flattening: true,
  };
}

/** Gives `,"key":`, or nothing for a key that the pattern turns down. */
function labeller(options: ResolverOptions, escape: Escape): (key: string) => string {
  const prefix = options.string('flatten.prefix') ?? '';
  const pattern = options.string('pattern');
  const replacement = options.string('replacement');
  const label = (key: string): string => `,"${escape(prefix + key)}":`;
  if (pattern === undefined) return replacement === undefined ? perKey(label) : options.fail('"pattern" is missing');
  const whole = options.compiling('pattern', () => compileJavaRegex(pattern, { whole: true }));
  const rename = options.compiling('replacement', () =>
    replacement === undefined ? String : javaReplacer(compileJavaRegex(pattern, { global: true }), replacement),
  );
  return perKey((key) => (whole.test(key) ? label(rename(key)) : ''));
}
