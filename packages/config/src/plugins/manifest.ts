// Every built-in plugin belongs to one of the groups named here. A group is a module that exports nothing but plugins
// (or arrays of them), so adding a plugin takes one `export` line in its group.
import { lazyModule } from '@decaflog/core/environment';
import * as essentials from '@decaflog/core/plugin-groups/essentials';
import type { Plugin } from '@decaflog/core/plugins';
import * as structure from '../plugin-groups/structure';
import { Registry, type PluginLoader } from './registry';

type Group = Readonly<Record<string, Plugin | readonly Plugin[]>>;

const LOADED_AT_START: readonly Group[] = [structure, essentials];

/**
 * Each of these becomes a file of its own in the built package. When a configuration names an element that is not
 * loaded yet, they are read until it is found: first those with a hint that its name contains, and then the others in
 * this order. A missing hint therefore only costs time.
 */
const LOADED_ON_DEMAND: readonly { hints: readonly string[]; load: () => Group }[] = [
  {
    hints: ['filter'],
    load: () =>
      require('@decaflog/core/plugin-groups/filters') as typeof import('@decaflog/core/plugin-groups/filters'),
  },
  {
    hints: ['delete', 'cron', 'posix', 'memorymapped'],
    load: () =>
      require('@decaflog/core/plugin-groups/file-extras') as typeof import('@decaflog/core/plugin-groups/file-extras'),
  },
  {
    hints: ['template'],
    load: () =>
      require('@decaflog/core/plugin-groups/json-template') as typeof import('@decaflog/core/plugin-groups/json-template'),
  },
  {
    hints: ['lambda', 'terminal', 'structuredlog', 'spring', 'ecsjson'],
    load: () =>
      require('@decaflog/core/plugin-groups/vendors') as typeof import('@decaflog/core/plugin-groups/vendors'),
  },
  {
    hints: ['layout', 'patternselector'],
    load: () =>
      require('@decaflog/core/plugin-groups/layouts') as typeof import('@decaflog/core/plugin-groups/layouts'),
  },
  {
    hints: ['routing', 'rewrite', 'failover', 'list', 'null'],
    load: () =>
      require('@decaflog/core/plugin-groups/forwarding') as typeof import('@decaflog/core/plugin-groups/forwarding'),
  },
  {
    hints: ['socket', 'syslog', 'http', 'kafka', 'smtp'],
    load: () =>
      require('@decaflog/core/plugin-groups/network') as typeof import('@decaflog/core/plugin-groups/network'),
  },
  {
    hints: ['opentelemetry'],
    load: () =>
      require('@decaflog/core/plugin-groups/opentelemetry') as typeof import('@decaflog/core/plugin-groups/opentelemetry'),
  },
  {
    hints: ['script'],
    load: () =>
      require('@decaflog/script/plugin-groups/scripts') as typeof import('@decaflog/script/plugin-groups/scripts'),
  },
];

/** Sorted by export name, because the order of a module's exports depends on how the module was compiled. */
const pluginsOf = (group: Group): Plugin[] =>
  Object.keys(group)
    .sort()
    .flatMap((name) => group[name]!);

export const pluginLoaders: readonly PluginLoader[] = LOADED_ON_DEMAND.map(({ hints, load }) => ({
  hints,
  load: lazyModule('a part of decaflog', () => pluginsOf(load())),
}));

export const registry = new Registry(LOADED_AT_START.flatMap(pluginsOf), pluginLoaders);
