import type { Plugin } from '../plugins/define-plugin';
import { loggerFields } from './syslog/logger-fields';
import { rfc5424Layout } from './syslog/rfc5424-layout';
import { syslogLayout } from './syslog/syslog-layout';

export const structuredLayoutPlugins: readonly Plugin[] = [rfc5424Layout, loggerFields, syslogLayout];
