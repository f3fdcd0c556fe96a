import { sameName } from '../plugins/config-node';
import type { PluginContext } from '../plugins/plugin-context';

/**
 * Rejects the element if an optional attribute is written but invalid. Without that condition, a filter would match,
 * and perhaps deny, far more events than its author meant.
 */
export function requireValid(values: Record<string, unknown>, { node }: PluginContext): void {
  for (const [name, value] of Object.entries(values)) {
    const isWritten = [...node.attributes, ...node.children].some((each) => sameName(each.name, name));
    if (isWritten && value === undefined) throw new Error(`it needs a valid attribute "${name}"`);
  }
}
