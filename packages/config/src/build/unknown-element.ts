import type { ConfigNode, Plugin } from '@decaflog/core/plugins';
import { didYouMean } from '@decaflog/core/status';
import type { Registry } from '../plugins/registry';

const COLLECTOR = 'send events to a collector with Socket, Http or Kafka';

/** Elements that need a JVM, each with the alternative to suggest. */
const JVM_ONLY: readonly [names: RegExp, instead: string][] = [
  [/^(jdbc|jpa|nosql|cassandra|couchdb|mongodb\d?|flume|jeromq)$/, COLLECTOR],
  [/^(jms|jmsqueue|jmstopic)$/, 'use Kafka or Socket'],
  [/^(servlet|outputstream|writer|terminalconsole|lambda|paxosgi)$/, 'use Console or File'],
  [/^serializedlayout$/, 'use JsonTemplateLayout'],
  [/^(splunkhttp|loki|elasticsearch|logstash|sentry|datadog\w*)$/, 'use Http or Socket with JsonTemplateLayout'],
  [/^gelf$/, 'use Socket with GelfLayout'],
  [/^(logstashlayout|structuredloglayout)$/, 'use JsonTemplateLayout'],
  [/^opentelemetry$/, 'use decaflog/opentelemetry for trace ids, and Http or Socket to ship events'],
];

/** The error message for a child of `parent` that has no plugin. */
export function describeUnknown(node: ConfigNode, parent: Plugin | undefined, registry: Registry): string {
  const instead = JVM_ONLY.find(([names]) => names.test(node.name.toLowerCase()))?.[1];
  if (instead) return `<${node.name}> needs a JVM and is skipped; ${instead}`;
  const fitting = parent
    ? [
        ...Object.values(parent.elements).flatMap(({ kind }) => registry.namesOf(kind)),
        ...Object.keys(parent.attributes),
      ]
    : registry.namesOf('appender');
  const fix =
    didYouMean(node.name, fitting) ||
    "; a third party's Java plugin needs a JVM, but registerPlugin can supply one here";
  return `<${node.name}> is not a known element and is skipped${fix}`;
}

/** The error message for a known element that `parent` does not accept. */
export function describeMisplaced(node: ConfigNode, plugin: Plugin, parent: Plugin, registry: Registry): string {
  const homes = registry
    .all()
    .filter(({ elements }) => Object.values(elements).some(({ kind }) => kind === plugin.kind));
  const examples = homes.slice(0, 3).map(({ name }) => `<${name}>`);
  const fix =
    homes.length > 0 ? `; it belongs in ${examples.join(' or ')}${homes.length > 3 ? ', for example' : ''}` : '';
  return `<${node.name}> has no effect inside <${parent.name}>${fix}`;
}
