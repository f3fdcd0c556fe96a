import { hostname } from 'node:os';
import { SystemProperties } from '../environment/system-properties';
import { createEcsLayout } from '../layouts/ecs-layout';
import { unwrittenHeaderAndFooter } from '../layouts/header-footer';
import { needless, text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';

/** Elasticsearch sets these two system properties as it starts. A node that has no name takes that of its host. */
function nodeFields(): [key: string, value: string][] {
  const cluster = SystemProperties.get('es.logs.cluster_name');
  const fields: [string, string][] = [
    ['elasticsearch.node.name', SystemProperties.get('es.logs.node_name') ?? hostname()],
  ];
  if (cluster !== undefined) fields.push(['elasticsearch.cluster.name', cluster]);
  return fields;
}

export const ecsJsonLayout = definePlugin({
  kind: 'layout',
  name: 'ECSJsonLayout',
  description: "Writes JSON in the Elastic Common Schema, as Elasticsearch's own logs have it.",
  javaArtifact: 'org.elasticsearch:elasticsearch',
  attributes: {
    dataset: text('The `event.dataset` field').default('ES_ECS'),
    charset: needless('the output is always UTF-8'),
    ...unwrittenHeaderAndFooter,
  },
  create: ({ dataset }, context) =>
    createEcsLayout({ serviceName: 'ES_ECS', eventDataset: dataset, includeMarkers: true, pairs: [] }, context, {
      nodeFields: nodeFields(),
    }),
});
