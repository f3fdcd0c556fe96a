import type { LoggerConfig } from '@decaflog/core';
import { childrenOf, type Element } from './element';
import type { Model } from './inspect';

/**
 * The loggers whose appenders receive the events of logger `name`: itself and its ancestors, up to the first one that
 * is not additive.
 */
export function stagesOf({ hierarchy }: Model, name: string): LoggerConfig[] {
  const lineage = hierarchy.lineageOf(name);
  const last = lineage.findIndex(({ additive }) => !additive);
  return last < 0 ? lineage : lineage.slice(0, last + 1);
}

export const elementOf = ({ elements }: Model, product: unknown): Element | undefined =>
  elements.find((element) => element.product === product);

/** The filters of an element in evaluation order, with composite filters replaced by their children. */
export const chainOf = (owner: Element): Element[] =>
  childrenOf(owner, 'filter').flatMap((filter) =>
    filter.plugin.traits?.decidesBy === 'children' ? chainOf(filter) : [filter],
  );

export const labelOf = ({ name }: LoggerConfig): string => (name === '' ? 'the root logger' : `the logger "${name}"`);
