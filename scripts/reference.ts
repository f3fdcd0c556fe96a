// The element reference and the attribute tables, as Markdown made from the plugins' declarations.
import type { AttributeSpec, Plugin } from '../packages/core/src/exports/plugins';

/** The order and titles of the reference. A kind that is not named here comes under "Other elements". */
const CHAPTERS: readonly [title: string, kinds: string[]][] = [
  ['Structure', ['configuration', 'section', 'customLevel', 'monitorResource', 'property', 'keyValuePair']],
  ['Loggers', ['logger', 'appenderRef']],
  ['Filters', ['filter']],
  ['Appenders', ['appender']],
  ['Layouts', ['layout']],
];

/** Plain text, with `<` and `|` made harmless outside code. */
const prose = (text: string): string =>
  text.replace(/`[^`]*`|[<*]/g, (part) => (part.length > 1 ? part : `\\${part}`)).replaceAll('|', '\\|');
const code = (text: string): string => `\`${text}\``;
const link = ({ name }: Plugin): string => `[${name}](#${name.toLowerCase()})`;

const table = (head: string[], rows: string[][]): string =>
  rows.length === 0 ? '' : [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function defaultOf({ required, fallback }: AttributeSpec<unknown>): string {
  if (required) return 'required';
  const printable =
    typeof fallback !== 'object' || (fallback !== null && fallback.toString !== Object.prototype.toString);
  const text = fallback === undefined || typeof fallback === 'function' || !printable ? '' : String(fallback);
  return text === '' ? '' : prose(code(JSON.stringify(text).slice(1, -1)));
}

const NOT_IN_LOG4J = '**Not in Log4j.**';

/** A plugin's description, with what Java lacks of it or needs for it. */
function describe(
  { description, elements, extension, extensionNames = [], javaArtifact }: Plugin,
  aliases = '',
): string {
  // A child is marked in its own row, because its key in the declaration means nothing to the reader.
  const names = extensionNames.filter((name) => !(name in elements));
  const remarks = [
    aliases,
    extension && NOT_IN_LOG4J,
    javaArtifact && `In Java it needs ${code(javaArtifact)}.`,
    names.length > 0 && `**Not in Log4j:** ${names.map(code).join(', ')}.`,
  ];
  return [prose(description), ...remarks].filter(Boolean).join(' ');
}

function meaningOf({ description, extension, extensionValues }: AttributeSpec<unknown>): string {
  const remarks = [extension && NOT_IN_LOG4J, extensionValues && `**Not in Log4j:** ${extensionValues.what}`];
  return [prose(description), ...remarks].filter(Boolean).join('. ');
}

export function attributeTable({ attributes }: Plugin): string {
  const rows = Object.entries(attributes).map(([name, { spec }]) => [
    [name, ...(spec.aliases ?? [])].map(code).join(', '),
    spec.choices?.map(code).join(', ') ?? (['unsupported', 'needless'].includes(spec.type) ? '' : spec.type),
    defaultOf(spec),
    meaningOf(spec),
  ]);
  return table(['Attribute', 'Type', 'Default', 'Meaning'], rows);
}

function childTable({ elements, defers, extensionNames }: Plugin, plugins: readonly Plugin[]): string {
  const choices = (kind: string): string =>
    ['filter', 'appender', 'layout'].includes(kind)
      ? `any [${kind}](#${kind}s)`
      : plugins.flatMap((plugin) => (plugin.kind === kind ? link(plugin) : [])).join(', ');
  const rows = Object.entries(elements).map(([key, { kind, many, required, description }]) => [
    choices(kind),
    many ? 'any number' : required ? 'one' : 'at most one',
    prose(description) + (extensionNames?.includes(key) ? `. ${NOT_IN_LOG4J}` : ''),
  ]);
  if (defers) rows.push([choices(defers), '', 'Built when it is needed']);
  return table(['Child', 'How many', 'Meaning'], rows);
}

function entry(plugin: Plugin, plugins: readonly Plugin[]): string[] {
  const aliases = plugin.aliases.length > 0 ? `Also written ${plugin.aliases.map(code).join(' or ')}.` : '';
  return [`### ${plugin.name}`, describe(plugin, aliases), attributeTable(plugin), childTable(plugin, plugins)];
}

export function reference(plugins: readonly Plugin[]): string {
  const words = (kind: string, spell: (name: string) => string): string[][] =>
    plugins
      .filter((plugin) => plugin.kind === kind)
      .map((plugin) => [[plugin.name, ...plugin.aliases].map(spell).map(code).join(', '), describe(plugin)]);
  const placed = [...CHAPTERS.flatMap(([, kinds]) => kinds), 'converter', 'lookup'];
  // Plugins of one kind may be in different files of the package.
  const otherKinds = [...new Set(plugins.map(({ kind }) => kind))].filter((kind) => !placed.includes(kind));
  const chapters: [string, Plugin[]][] = [
    ...CHAPTERS.map(([title, kinds]): [string, Plugin[]] => [
      title,
      plugins.filter(({ kind }) => kinds.includes(kind)),
    ]),
    ['Other elements', otherKinds.flatMap((other) => plugins.filter(({ kind }) => kind === other))],
  ];
  return [
    '# Element reference',
    'Made by `npm run docs` from the declarations that also drive loading, `decaflog check` and the schema. ' +
      'Names take any letter case, and an attribute may be written as a child element. ' +
      '[`decaflog check --portable`](cli.md#sharing-a-file-with-java) fails on whatever is marked "Not in Log4j".',
    ...chapters.flatMap(([title, members]) => [
      `## ${title}`,
      members.map(link).join(', '),
      ...members.flatMap((plugin) => entry(plugin, plugins)),
    ]),
    '## Pattern converters',
    table(
      ['Word', 'Prints'],
      words('converter', (name) => `%${name}`),
    ),
    '## Lookups',
    table(
      ['Prefix', 'Gives'],
      words('lookup', (name) => `\${${name}:…}`),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
