// Formats the messages of `decaflog/console`. In Node, a hidden instance of Node's Console does this.
import { formatLikeConsole, inspectText, specifierTakes } from '@decaflog/core';

export const formatValues = (values: readonly unknown[]): string =>
  values.length > 0 ? formatLikeConsole(values) : '';

export const formatTakesLast = ([format, ...values]: readonly unknown[]): boolean =>
  typeof format === 'string' && specifierTakes(format, values.length - 1);

/**
 * Creates a function that returns what a console method would print, if anything. Tables are printed as plain values.
 */
export function createPrinter(): (method: string, values: readonly unknown[]) => string | undefined {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();

  return (method, [value]) => {
    if (method === 'table' || method === 'dir') return inspectText(value);
    const label = String(value ?? 'default');
    if (method === 'count') return `${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`;
    if (method === 'countReset') return void counts.delete(label);
    if (method === 'time') return void starts.set(label, starts.get(label) ?? performance.now());
    const start = starts.get(label);
    if (method === 'timeEnd') starts.delete(label);
    return start === undefined ? undefined : `${label}: ${Number((performance.now() - start).toFixed(3))}ms`;
  };
}
