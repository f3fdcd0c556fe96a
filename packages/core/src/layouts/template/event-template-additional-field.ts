import { oneOf, text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';
import type { JsonNode } from '../../text/json-node';
import { parseTemplateJson, withOrigin } from './load-template';

export const additionalFieldKind = defineKind<{ readonly key: string; readonly node: JsonNode }>('templateField');

export const eventTemplateAdditionalField = definePlugin({
  kind: additionalFieldKind,
  name: 'EventTemplateAdditionalField',
  description: 'A member to add to the template of a JsonTemplateLayout, or to replace in it.',
  javaArtifact: 'org.apache.logging.log4j:log4j-layout-template-json',
  attributes: {
    key: text("The member's name").required(),
    value: text('Its value. `$${…}` is looked up for each event').required(),
    format: oneOf(['STRING', 'JSON'], 'With JSON, the value is a template and may hold resolvers').default('STRING'),
  },
  create({ key, value, format }) {
    if (!key.trim() || !value.trim()) throw new Error(`its ${key.trim() ? 'value' : 'key'} is blank`);
    return {
      key,
      node: format === 'JSON' ? withOrigin(`the value of "${key}"`, () => parseTemplateJson(value)) : value,
    };
  },
});
