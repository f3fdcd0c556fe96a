import { Level } from '@decaflog/core';
import type { ConfigNode } from '@decaflog/core/plugins';
import { didYouMean, type Report } from '@decaflog/core/status';
import { configurationElement } from '../elements/configuration';
import { registry } from '../plugins/manifest';
import { declaredName } from '../plugins/read-attributes';

/**
 * Removes the children of the root that are attributes written as elements, such as `<name>shop</name>`. Log4j accepts
 * these without an error, but it has already read the root's attributes by then, so they have no effect.
 */
export function withoutAttributeElements(nodes: readonly ConfigNode[], report: Report): ConfigNode[] {
  return nodes.filter(({ name, text, children, position }) => {
    if (text === undefined || children.length > 0) return true;
    const key = declaredName(configurationElement, name);
    if (key !== undefined) {
      const message = `<${name}> has no effect as an element, as in Log4j; to apply it, write <Configuration ${key}="…">`;
      report(Level.INFO, message, position);
      return false;
    }
    if (registry.element(name)) return true;
    const fix = didYouMean(name, Object.keys(configurationElement.attributes));
    report(Level.WARN, `<Configuration> has no attribute "${name}"${fix}`, position);
    return false;
  });
}
