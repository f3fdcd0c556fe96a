import { definePlugin } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { propertyKind } from '../../plugins/pairs';
import { rewritePolicyKind } from './rewrite-policy';

export const propertiesRewritePolicy = definePlugin({
  kind: rewritePolicyKind,
  name: 'PropertiesRewritePolicy',
  description: 'Adds entries to the context data.',
  elements: { properties: many(propertyKind, 'The entries; a `$${…}` in a value is resolved for each event') },
  create({ properties }, { substitutor }) {
    if (properties.length === 0) throw new Error('it needs a Property');
    const entries = properties.map(({ name, rawValue }) => {
      // The first pass may insert a context value. It is escaped, so that the second pass does not read it as a lookup.
      const template = substitutor.replace(rawValue, undefined, (value) => value.replaceAll('${', () => '$${'));
      return { name, valueFor: substitutor.compile(template) };
    });
    return {
      rewrite(event) {
        const added = new Map(entries.map(({ name, valueFor }) => [name, valueFor(event)]));
        return event.copy({ contextData: event.contextData.with(added) });
      },
    };
  },
});
