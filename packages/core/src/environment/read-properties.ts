/**
 * Every one of Log4j's settings that decaflog reads. Any other that is set gets a status message. `log4jProperty`
 * takes no key that is missing here, and a test fails for one that is here and no longer read.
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
  'log4j2.statusLoggerLevel',
  'disableThreadContext',
  'disableThreadContextMap',
  'disableThreadContextStack',
  'logging.auth.password',
  'logging.auth.username',
] as const;

export const TEMPLATE_PREFIX = 'log4j.layout.jsonTemplate.';

/** What JsonTemplateLayout reads behind that prefix. A test compares it with the layout's declaration. */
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
