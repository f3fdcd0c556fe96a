import type { ConfigNode } from '@decaflog/core/plugins';

/** The elements that hold other elements, and of which a parent takes only one. */
const CONTAINER = /^(filters|policies|appenders|loggers|properties|scripts)$/i;

/**
 * In JSON and YAML, a list under "Filters" is not the content of one <Filters>: each item becomes a separate element.
 * Returns the advice for a node that resulted from this mistake, and undefined for any other.
 */
export function listAdvice({ listKey, name, children }: ConfigNode): string | undefined {
  if (listKey === undefined || !CONTAINER.test(listKey)) return undefined;
  const example = name === listKey ? children[0]?.name : name;
  const repeats = example ? `, and put repeated ones in a list under their own name, such as "${example}"` : '';
  return `each item of a list under "${listKey}" is a separate element; make "${listKey}" an object with one key for each type${repeats}`;
}
