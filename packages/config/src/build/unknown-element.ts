import type { ConfigNode, Plugin } from '@decaflog/core/plugins';
import { didYouMean } from '@decaflog/core/status';
import type { Registry } from '../plugins/registry';
import { listAdvice } from './list-advice';
import { fallbackLayout } from './missing-plugins';

const COLLECTOR = 'send events to a collector with Socket, Http or Kafka';

/** Elements that need a JVM, each with the alternative to suggest. */
const JVM_ONLY: readonly [names: RegExp, instead: string][] = [
  [/^(jdbc|jpa|nosql|cassandra|couchdb|mongodb\d?|flume|jeromq)$/, COLLECTOR],
  [/^(jms|jmsqueue|jmstopic)$/, 'use Kafka or Socket'],
  [/^(servlet|outputstream|writer|paxosgi)$/, 'use Console or File'],
  [/^serializedlayout$/, 'use JsonTemplateLayout'],
  [/^logstash$/, 'use Socket with JsonTemplateLayout'],
  [/^loki$/, 'use Http with batchFormat="loki"'],
  [/^elasticsearch$/, 'use Http with batchFormat="elasticsearch"'],
  [/^datadog\w*$/, 'write JsonTemplateLayout to Console or File, and ship it with a log agent'],
  [/^sentry$/, "use Sentry's SDK for Node.js, which an appender from registerPlugin can call"],
  [/^gelf$/, 'use Socket with GelfLayout'],
  [/^logstashlayout$/, 'use JsonTemplateLayout'],
  [/^esjsonlayout$/, 'use ECSJsonLayout, which replaced it in Elasticsearch'],
];

interface UnknownElement {
  readonly message: string;
  /** False if the name is a misspelling of a known one. Log4j would skip that element too, so nothing replaces it. */
  readonly isMissingPlugin: boolean;
  /** The layout to use in place of a missing one. */
  readonly replacement: ConfigNode | undefined;
}

/** Works out what to do about a child of `parent` that has no plugin. */
export function describeUnknown(
  node: ConfigNode,
  parent: Plugin | undefined,
  siblings: readonly ConfigNode[],
  registry: Registry,
): UnknownElement {
  const kinds = parent ? [...Object.values(parent.elements).map(({ kind }) => kind), parent.defers] : ['appender'];
  const known = [
    ...kinds.flatMap((kind) => (kind ? registry.namesOf(kind) : [])),
    ...Object.keys(parent?.attributes ?? {}),
  ];
  const instead = JVM_ONLY.find(([names]) => names.test(node.name.toLowerCase()))?.[1];
  // In a properties file, quotes and no-break spaces around a `type` become part of the name.
  const plainName = node.name
    .normalize('NFKC')
    .replace(/[\s"']/g, '')
    .toLowerCase();
  const meant = instead ? undefined : known.find((name) => isTypo(plainName, name.toLowerCase()));
  if (meant) {
    const message = `<${node.name}> is not a known element and is skipped${strayCharacters(node.name)}; did you mean "${meant}"?`;
    return { message, isMissingPlugin: false, replacement: undefined };
  }

  const layouts = siblings.filter(({ name }) => /layout/i.test(name));
  const isOnlyLayout = layouts[0] === node && !layouts.some(({ name }) => registry.element(name));
  const replacement = kinds.includes('layout') && isOnlyLayout ? fallbackLayout(node) : undefined;
  const outcome = replacement ? `is skipped, so a default <${replacement.name}> is used` : 'is skipped';
  const message = instead
    ? `<${node.name}> needs a JVM and ${outcome}; ${instead}`
    : `<${node.name}> is not a known element and ${outcome}${adviceForUnknown(node.name, known)}`;
  return { message, isMissingPlugin: true, replacement };
}

function strayCharacters(name: string): string {
  if (name.includes('\u00a0')) return ': its name contains a no-break space (U+00A0)';
  return /["']/.test(name) ? ': the quotes count as part of its name' : '';
}

function adviceForUnknown(name: string, known: readonly string[]): string {
  // A name such as AcmeJsonLayout is a vendor's own element, and not a misspelling of JsonLayout or ECSJsonLayout.
  const suffixes = known.map((each) => each.toLowerCase()).filter((each) => name.toLowerCase().endsWith(each));
  const near = didYouMean(
    name,
    known.filter((each) => !suffixes.some((suffix) => each.toLowerCase().endsWith(suffix))),
  );
  const plugin = "a third party's Java plugin needs a JVM, but registerPlugin can supply one here";
  return near ? `${near} If not, note that ${plugin}` : `; ${plugin}`;
}

/** Whether the names differ only in one added, missing or changed character, or in two swapped neighbours. */
function isTypo(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let [endA, endB] = [a.length, b.length];
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const [restA, restB] = [a.slice(start, endA), b.slice(start, endB)];
  return (restA.length <= 1 && restB.length <= 1) || (restA.length === 2 && restB === restA[1]! + restA[0]!);
}

/** The error message for a known element that `parent` does not accept. */
export function describeMisplaced(node: ConfigNode, plugin: Plugin, parent: Plugin, registry: Registry): string {
  const advice = listAdvice(node);
  if (advice) return `<${node.name}> has no effect inside <${parent.name}>: ${advice}`;
  const homes = registry
    .all()
    .filter(({ elements }) => Object.values(elements).some(({ kind }) => kind === plugin.kind));
  const examples = homes.slice(0, 3).map(({ name }) => `<${name}>`);
  const fix =
    homes.length > 0 ? `; it belongs in ${examples.join(' or ')}${homes.length > 3 ? ', for example' : ''}` : '';
  return `<${node.name}> has no effect inside <${parent.name}>${fix}`;
}
