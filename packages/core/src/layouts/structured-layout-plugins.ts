import type { Plugin } from '../plugins/define-plugin';
import { csvLogEventLayout, csvParameterLayout } from './csv/csv-layouts';
import { ecsLayout } from './ecs-layout';
import { gelfLayout } from './gelf-layout';
import { htmlLayout } from './html-layout';
import { jsonLayout } from './record/json-layout';
import { xmlLayout } from './record/xml-layout';
import { yamlLayout } from './record/yaml-layout';
import { loggerFields } from './syslog/logger-fields';
import { rfc5424Layout } from './syslog/rfc5424-layout';
import { syslogLayout } from './syslog/syslog-layout';
import { eventTemplateAdditionalField } from './template/event-template-additional-field';
import { jsonTemplateLayout } from './template/json-template-layout';

export const structuredLayoutPlugins: readonly Plugin[] = [
  jsonTemplateLayout,
  eventTemplateAdditionalField,
  ecsLayout,
  gelfLayout,
  jsonLayout,
  xmlLayout,
  yamlLayout,
  rfc5424Layout,
  loggerFields,
  syslogLayout,
  csvLogEventLayout,
  csvParameterLayout,
  htmlLayout,
];
