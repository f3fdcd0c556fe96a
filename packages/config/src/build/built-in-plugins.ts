import { appenderPlugins } from '@decaflog/core/appenders/appender-plugins';
import { appenderRef } from '@decaflog/core/appenders/appender-ref';
import { filePlugins } from '@decaflog/core/appenders/file/file-plugins';
import { lazyModule } from '@decaflog/core/environment/lazy-module';
import { compositeFilter } from '@decaflog/core/filters/composite-filter';
import { thresholdFilter } from '@decaflog/core/filters/threshold-filter';
import { patternPlugins } from '@decaflog/core/layouts/pattern/pattern-plugins';
import { loggerPlugins } from '@decaflog/core/loggers/logger-plugins';
import { lookupPlugins } from '@decaflog/core/lookups/lookup-plugins';
import { keyValuePair, property } from '@decaflog/core/plugins/pairs';
import { arbiterPlugins } from '../arbiters/arbiter-plugins';
import { configurationElement } from '../elements/configuration';
import { sectionPlugins } from '../elements/sections';
import { Registry, type PluginLoader } from './registry';

const commonPlugins = [
  configurationElement,
  ...sectionPlugins,
  property,
  keyValuePair,
  ...loggerPlugins,
  appenderRef,
  compositeFilter,
  thresholdFilter,
  ...appenderPlugins,
  ...filePlugins,
  ...patternPlugins,
  ...lookupPlugins,
  ...arbiterPlugins,
];

type Layouts = typeof import('@decaflog/core/layouts/structured-layout-plugins');

/** Each is a file of the built package. They are loaded in this order, until a name is found. */
export const pluginLoaders: readonly PluginLoader[] = [
  () => (require('./uncommon-plugins') as typeof import('./uncommon-plugins')).uncommonPlugins,
  () => (require('@decaflog/core/layouts/structured-layout-plugins') as Layouts).structuredLayoutPlugins,
  () => (require('./rare-plugins') as typeof import('./rare-plugins')).rarePlugins,
].map((load) => lazyModule('a part of decaflog', load));

export const registry = new Registry(commonPlugins, pluginLoaders);
