import type { Variable } from '@decaflog/core/formats';
import { didYouMean, parseTemplate, registry } from '@decaflog/decaflog/tooling';
import { enclosing, writtenAttributes, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import type { Warn } from './finding';

const OF_EVENT = /\$\{(ctx|map|sd|event|marker):/;
/**
 * Lookups that are not checked: only the real application has arguments, and the loader reports those that need a JVM.
 */
const NOT_OURS = /^\$\{(main|jndi|web|docker|k8s|jvmrunargs):/;
/** In these attributes, `${…}` may be script syntax or a reference to a regex group. */
const OWN_SYNTAX = /^(scriptText|replacement)$/;

export function checkLookups(model: Model, warn: Warn): void {
  const reported = new Set<string>();
  for (const element of model.elements) {
    for (const [key, { value, position }] of writtenAttributes(element.node)) {
      const spec = element.plugin.attributes[key]?.spec;
      // A Property is checked where it is used, not where it is declared.
      const isDeclaration = element.parent?.plugin.name === 'Properties';
      if (!spec || spec.type === 'needless' || isDeclaration || OWN_SYNTAX.test(key)) continue;
      const isInRoute = enclosing(element, 'route') !== undefined;

      for (const variable of variablesOf(value)) {
        const { source, fallback } = variable;
        if (fallback && !isInRoute && !spec.verbatim && isPerEvent(element, key) && source.search(OF_EVENT) === 0) {
          const message = `${source} is resolved once, at load, so every event gets the default; write $${source}`;
          warn('early-lookup', position, message);
        }
        for (const { source: left } of variablesOf(model.resolve(source))) {
          const waitsForEvent = OF_EVENT.test(left) && (isInRoute || key !== 'fileName');
          if (waitsForEvent || NOT_OURS.test(left) || model.resolve(left) !== left || reported.has(left)) continue;
          reported.add(left);
          const through = left === source ? '' : `, which ${source} needs,`;
          warn(
            'unresolved-lookup',
            position,
            `${left}${through} has no value, and stays in "${key}" as it is written${fixFor(left, model)}`,
          );
        }
      }
    }
  }
}

const isPerEvent = ({ plugin, parent }: Element, key: string): boolean =>
  /^(pattern|defaultPattern)$/.test(key) || (plugin.kind === 'keyValuePair' && parent?.plugin.kind === 'layout');

function variablesOf(text: string): Variable[] {
  try {
    return parseTemplate(text).filter((part) => typeof part !== 'string');
  } catch {
    // The loader reports a lookup that is nested too deeply.
    return [];
  }
}

function fixFor(source: string, { elements }: Model): string {
  const [, prefix, key = ''] = /^\$\{(?:([\w.-]+):)?(.*)\}$/s.exec(source)!;
  const withDefault = `give a default, as in ${source.slice(0, -1)}:-value}`;
  if (prefix === undefined) {
    const properties = elements.flatMap(({ plugin, values }) =>
      plugin.kind === 'property' ? String(values.name) : [],
    );
    return (
      didYouMean(
        key,
        properties.filter((name) => name !== key),
      ) || `; declare <Property name="${key}">, or write \${sys:${key}} or \${env:${key}} for a value from outside`
    );
  }
  if (!registry.find('lookup', prefix))
    return `: there is no lookup "${prefix}"${didYouMean(prefix, registry.namesOf('lookup')) || '; a default comes after :- and not after : alone'}`;
  if (/^[^:]+:(?!-)/.test(key) && /^(sys|env)$/.test(prefix))
    return `; a default comes after :- as in \${${prefix}:${key.replace(':', ':-')}}`;
  if (prefix === 'sys') return `; ${withDefault}, or check with -D${key}=…`;
  if (prefix === 'env') return `; ${withDefault}, or check with ${key} set`;
  if (OF_EVENT.test(source))
    return `, unless it is set before the first logger is used; for a file for each value, use <Routing>`;
  return `; ${withDefault}`;
}
