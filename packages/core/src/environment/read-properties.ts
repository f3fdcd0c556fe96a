/**
 * All the Log4j system properties that decaflog reads. Setting any other one gives a status message. The type of
 * `log4jProperty` accepts only these keys, and a test fails if a key is listed here but never read.
 */
export const READ_PROPERTIES = [
  'log4j2.appendFields',
  'log4j2.config.password',
  'log4j2.config.username',
  'log4j2.Configuration.allowedProtocols',
  'log4j2.Configuration.password',
  'log4j2.Configuration.username',
  'log4j2.configurationFile',
  'log4j2.configurationUserName',
  'log4j2.contextSelector',
  'log4j2.debug',
  'log4j2.disableThreadContext',
  'log4j2.disableThreadContextMap',
  'log4j2.disableThreadContextStack',
  'log4j2.level',
  'log4j2.messageFactory',
  'log4j2.networkQueueSize',
  'log4j2.Script.enableLanguages',
  'log4j2.shutdownHookEnabled',
  'log4j2.spoolDirectory',
  'log4j2.spoolSize',
  'log4j2.statusLoggerLevel',
  'disableThreadContext',
  'disableThreadContextMap',
  'disableThreadContextStack',
  'logging.auth.password',
  'logging.auth.username',
] as const;

export const TEMPLATE_PREFIX = 'log4j.layout.jsonTemplate.';

/** The names after that prefix that JsonTemplateLayout reads. A test compares them with the layout's attributes. */
export const TEMPLATE_SETTINGS = [
  'charset',
  'eventDelimiter',
  'eventTemplate',
  'eventTemplateRootObjectKey',
  'eventTemplateUri',
  'locale',
  'locationInfoEnabled',
  'maxStringLength',
  'nullEventDelimiterEnabled',
  'recyclerFactory',
  'stackTraceElementTemplate',
  'stackTraceElementTemplateUri',
  'stackTraceEnabled',
  'timestampFormatPattern',
  'timeZone',
  'truncatedStringSuffix',
];

export type ReadProperty = (typeof READ_PROPERTIES)[number] | `${typeof TEMPLATE_PREFIX}${string}`;
