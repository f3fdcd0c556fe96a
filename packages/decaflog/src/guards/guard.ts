// A guard wraps a user's plugin so that a bug in it neither loses an event nor deletes a file. Built-in plugins are not
// wrapped, so they pay nothing for this.
import { isError } from '@decaflog/core';
import type { Lifecycle, Plugin, PluginContext } from '@decaflog/core/plugins';
import { causeOf, errorOnce } from '@decaflog/core/status';
import { types } from 'node:util';

export type Guard = (plugin: Plugin) => Plugin;

interface Element {
  readonly plugin: Plugin;
  readonly values: Record<string, unknown>;
  readonly context: PluginContext;
}

/** Makes a guard that replaces each product with `wrap(product)`, which keeps the product's `start` and `stop`. */
export function guardProducts<T extends object>(wrap: (product: T, element: Element) => T): Guard {
  return (plugin) => ({
    ...plugin,
    create(values, context) {
      const product = plugin.create(values, context) as (T & Lifecycle) | undefined;
      if (!product) return undefined;
      const lifecycle = { start: product.start?.bind(product), stop: product.stop?.bind(product) };
      return { ...wrap(product, { plugin, values, context }), ...lifecycle };
    },
  });
}

/** For kinds where leaving the element out would do harm: if it cannot be created, `substitute` takes its place. */
export function withSubstitute(plugin: Plugin, consequence: string, substitute: object): Plugin {
  return {
    ...plugin,
    create(values, context) {
      try {
        return plugin.create(values, context) ?? { ...substitute };
      } catch (thrown) {
        context.error(`${causeOf(thrown)}; ${consequence}`);
        return { ...substitute };
      }
    },
  };
}

/** Reports a failure once. With `hideCause`, the error's message is left out, because it may quote a secret. */
export function reportFailure(plugin: Plugin, consequence: string, thrown: unknown, hideCause = false): void {
  const cause = hideCause ? (isError(thrown) ? thrown.name : 'an error') : causeOf(thrown);
  errorOnce(`<${plugin.name}> threw, ${consequence}: ${cause}`);
}

/** Throws for a result of the wrong type, which plain JavaScript and async functions make easy to return. */
export function wrongResult(plugin: Plugin, expected: string, result: unknown): never {
  // Nothing awaits this promise, so its rejection would end the process.
  if (types.isPromise(result)) result.catch(() => undefined);
  const actual = types.isPromise(result) ? 'a promise' : typeof result;
  throw new TypeError(`<${plugin.name}> must return ${expected}, but returned ${actual}`);
}

export const expectBoolean = (plugin: Plugin, result: unknown): boolean =>
  typeof result === 'boolean' ? result : wrongResult(plugin, 'true or false', result);
