import type { AttributeSpec, Plugin } from '@decaflog/core/plugins';

type Xml = readonly string[];

/**
 * An XML Schema is case-sensitive. These elements are also accepted with a lower-case first letter, as in Log4j's own
 * samples.
 */
const LOWER_CASE =
  /^(Configuration|Properties|Property|Appenders|Console|Loggers|Logger|Root|AsyncLogger|AsyncRoot|Replace)$/;
const OTHER_SPELLINGS: Readonly<Record<string, string>> = { bufferedIo: 'bufferedIO' };
/**
 * Any attribute may be written as a child element, but listing them all would clutter an editor's completion. These are
 * the common ones.
 */
const AS_CHILD =
  /^(fileName|filePattern|pattern|defaultPattern|header|footer|charset|alwaysWriteExceptions|eventTemplate|scriptText)$/;

const LOOKUP = '.*[$][{].*';
const LEVELS = ['OFF', 'FATAL', 'ERROR', 'WARN', 'INFO', 'DEBUG', 'TRACE', 'ALL'];

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const anyCase = (word: string): string =>
  word.replace(/[^\d_ ]/g, (character) =>
    /[a-z]/i.test(character)
      ? `[${character.toUpperCase()}${character.toLowerCase()}]`
      : `[${character.replace(/[\\[\]^-]/, '\\$&')}]`,
  );

function tag(name: string, attributes: Record<string, string | undefined>, ...content: Xml[]): Xml {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escape(value)}"`,
  );
  const start = `<xs:${name}${given.join('')}`;
  const lines = content.flat();
  return lines.length === 0 ? [`${start}/>`] : [`${start}>`, ...lines.map((line) => `  ${line}`), `</xs:${name}>`];
}

const note = (text: string): Xml =>
  text ? [`<xs:annotation><xs:documentation>${escape(text)}</xs:documentation></xs:annotation>`] : [];

/** A type for which editors suggest `words`. It accepts them in any case, `patterns`, and any value with a lookup. */
function simpleType(name: string | undefined, words: readonly string[], ...patterns: string[]): Xml {
  const member = (facet: string, values: readonly string[]): Xml =>
    values.length === 0
      ? []
      : tag(
          'simpleType',
          {},
          tag('restriction', { base: 'xs:token' }, ...values.map((value) => tag(facet, { value }))),
        );
  const lenient = [...words.map(anyCase), ...patterns, LOOKUP].join('|');
  return tag('simpleType', { name }, tag('union', {}, member('enumeration', words), member('pattern', [lenient])));
}

const TYPES: Readonly<Record<string, Xml>> = {
  boolean: simpleType('boolean', ['true', 'false']),
  integer: simpleType('integer', [], String.raw`[+\-]?\d+`),
  number: simpleType('number', [], String.raw`[+\-]?(\d+\.?\d*|\.\d+)([eE][+\-]?\d+)?[fFdD]?`),
  // A name in capitals may be a custom level.
  level: simpleType('level', LEVELS, '[A-Z][A-Z0-9_]*'),
};

function attribute(key: string, spec: AttributeSpec<unknown>): Xml {
  const { type, choices, description, fallback, required, content, aliases = [] } = spec;
  const isPlain =
    fallback !== undefined &&
    fallback !== '' &&
    (type === 'level' || !['object', 'function'].includes(typeof fallback));
  const text = description + (isPlain ? `. Default: ${JSON.stringify(fallback)}` : '');
  const names = [key, ...aliases, ...(OTHER_SPELLINGS[key] ? [OTHER_SPELLINGS[key]] : [])];
  const use = required && !content && names.length === 1 && !AS_CHILD.test(key) ? 'required' : undefined;
  const typeName = choices ? undefined : type in TYPES ? type : 'xs:string';
  return names.flatMap((name) =>
    tag('attribute', { name, type: typeName, use }, note(text), choices ? simpleType(undefined, choices) : []),
  );
}

function complexType({ name, kind, attributes, elements, defers }: Plugin): Xml {
  const repeat = { minOccurs: '0', maxOccurs: 'unbounded' };
  const kinds = new Set([...Object.values(elements).map((slot) => slot.kind), ...(defers ? [defers] : [])]);
  const children = Object.keys(attributes)
    .filter((key) => AS_CHILD.test(key))
    .flatMap((key) => [key, key[0]!.toUpperCase() + key.slice(1)]);
  const content =
    kind === 'arbiter'
      ? // What an arbiter may hold depends on where it stands.
        [tag('any', { processContents: 'lax' })]
      : [
          ...[...kinds, ...(kinds.size > 0 ? ['arbiter'] : [])].map((ref) => tag('group', { ref })),
          ...children.map((child) => tag('element', { name: child, type: 'xs:string' })),
          // For XInclude.
          tag('any', { namespace: '##other', processContents: 'skip' }),
        ];
  return tag(
    'complexType',
    { name: `${name}Type`, mixed: Object.values(attributes).some(({ spec }) => spec.content) ? 'true' : undefined },
    tag('choice', repeat, ...content),
    ...Object.entries(attributes).map(([key, { spec }]) => attribute(key, spec)),
    tag('anyAttribute', { namespace: '##other', processContents: 'skip' }),
  );
}

const namesOf = ({ name, aliases }: Plugin): string[] => [
  name,
  ...aliases,
  ...(LOWER_CASE.test(name) ? [name[0]!.toLowerCase() + name.slice(1)] : []),
];

/** An XML Schema 1.0, without a namespace, for the elements that `plugins` declare. */
export function generateSchema(plugins: readonly Plugin[]): string {
  const elements = plugins.filter(({ kind }) => kind !== 'converter' && kind !== 'lookup');
  const group = (kind: string): Xml => {
    const names = elements.filter((plugin) => plugin.kind === kind).flatMap(namesOf);
    return tag('group', { name: kind }, tag('choice', {}, ...names.map((ref) => tag('element', { ref }))));
  };
  const schema = tag(
    'schema',
    { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema' },
    note('The elements of log4j2.xml that decaflog reads, generated from their declarations.'),
    ...elements.flatMap((plugin) =>
      namesOf(plugin).map((name) => tag('element', { name, type: `${plugin.name}Type` }, note(plugin.description))),
    ),
    ...[...new Set(elements.map(({ kind }) => kind))].map(group),
    ...elements.map(complexType),
    ...Object.values(TYPES),
  );
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...schema, ''].join('\n');
}
