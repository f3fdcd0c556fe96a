import { appenderPlugins } from '@decaflog/core/appenders/appender-plugins';
import { appenderRef } from '@decaflog/core/appenders/appender-ref';
import { actionPlugins } from '@decaflog/core/appenders/file/actions/action-plugins';
import { filePlugins } from '@decaflog/core/appenders/file/file-plugins';
import { filterPlugins } from '@decaflog/core/filters/filter-plugins';
import { patternPlugins } from '@decaflog/core/layouts/pattern/pattern-plugins';
import { loggerPlugins } from '@decaflog/core/loggers/logger-plugins';
import { lookupPlugins } from '@decaflog/core/lookups/lookup-plugins';
import { keyValuePair, property } from '@decaflog/core/plugins/pairs';
import { arbiterPlugins } from '../arbiters/arbiter-plugins';
import { configurationElement } from '../elements/configuration';
import { sectionPlugins } from '../elements/sections';
import { Registry } from './registry';

const commonPlugins = [
  configurationElement,
  ...sectionPlugins,
  property,
  keyValuePair,
  ...loggerPlugins,
  appenderRef,
  ...filterPlugins,
  ...appenderPlugins,
  ...filePlugins,
  ...actionPlugins,
  ...patternPlugins,
  ...lookupPlugins,
  ...arbiterPlugins,
];

export const registry = new Registry(
  commonPlugins,
  () => (require('./rare-plugins') as typeof import('./rare-plugins')).rarePlugins,
);
