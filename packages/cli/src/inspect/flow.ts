import type { LoggerConfig } from '@decaflog/core';
import { childrenOf, type Element } from './element';
import type { Model } from './inspect';

/** The loggers whose appenders get the events of `name`, as far as additivity lets them. */
export function stagesOf({ hierarchy }: Model, name: string): LoggerConfig[] {
  const lineage = hierarchy.lineageOf(name);
  const last = lineage.findIndex(({ additive }) => !additive);
  return last < 0 ? lineage : lineage.slice(0, last + 1);
}

export const elementOf = ({ elements }: Model, product: unknown): Element | undefined =>
  elements.find((element) => element.product === product);

/** The filters of an element in the order in which they are asked, without the Filters around them. */
export const chainOf = (owner: Element): Element[] =>
  childrenOf(owner, 'filter').flatMap((filter) => (filter.plugin.name === 'Filters' ? chainOf(filter) : [filter]));

export const labelOf = ({ name }: LoggerConfig): string => (name === '' ? 'the root logger' : `the logger "${name}"`);
