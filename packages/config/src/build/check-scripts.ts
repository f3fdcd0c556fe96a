import type { BuiltElement, Script } from '@decaflog/core/plugins';
import type { Report } from '@decaflog/core/status';

/**
 * Reports unknown names in the scripts of an element and of its filters. A filter's variables depend on where it is
 * placed, so a filter is checked with its parent. Only the filters of the Configuration itself are `contextWide`.
 */
export function checkScripts({ plugin, children }: BuiltElement, report: Report, contextWide = false): void {
  for (const child of children) {
    if (child.plugin.kind === 'filter') checkScripts(child, report, contextWide);
    if (child.plugin.kind !== 'script' || plugin.name === 'Scripts') continue;
    for (const { level, message, position } of (child.product as Script).check?.(plugin.name, contextWide) ?? [])
      report(level, message, position);
  }
}
