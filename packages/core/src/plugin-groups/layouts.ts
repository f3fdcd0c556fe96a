// The layouts other than PatternLayout and JsonTemplateLayout, with their child elements, and the pattern selectors.
export { csvLogEventLayout, csvParameterLayout } from '../layouts/csv/csv-layouts';
export { ecsLayout } from '../layouts/ecs-layout';
export { gelfLayout } from '../layouts/gelf-layout';
export { htmlLayout } from '../layouts/html-layout';
export { levelPatternSelector } from '../layouts/pattern/level-pattern-selector';
export { markerPatternSelector } from '../layouts/pattern/marker-pattern-selector';
export { messageLayout } from '../layouts/pattern/message-layout';
export { scriptPatternSelector } from '../layouts/pattern/script-pattern-selector';
export { prettyLayout } from '../layouts/pretty/pretty-layout';
export { jsonLayout } from '../layouts/record/json-layout';
export { xmlLayout } from '../layouts/record/xml-layout';
export { yamlLayout } from '../layouts/record/yaml-layout';
export { loggerFields } from '../layouts/syslog/logger-fields';
export { rfc5424Layout } from '../layouts/syslog/rfc5424-layout';
export { syslogLayout } from '../layouts/syslog/syslog-layout';
