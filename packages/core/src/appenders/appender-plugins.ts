import type { Plugin } from '../plugins/define-plugin';
import { asyncAppender, asyncQueues } from './async';
import { consoleAppender } from './console/console';

export const appenderPlugins: readonly Plugin[] = [consoleAppender, asyncAppender, ...asyncQueues];
