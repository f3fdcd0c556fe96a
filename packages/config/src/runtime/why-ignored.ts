import { READ_PROPERTIES, TEMPLATE_PREFIX, TEMPLATE_SETTINGS, variablesOf, wordsOf } from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import { didYouMean } from '@decaflog/core/status';

export interface Why {
  readonly level: Level;
  readonly reason: string;
}

/** The user loses nothing by this, so it is shown only if the file's `status` is INFO or more verbose. */
const harmless = (reason: string): Why => ({ level: Level.INFO, reason });
const matters = (reason: string): Why => ({ level: Level.WARN, reason });

/**
 * The Log4j settings that decaflog does not read. Names are matched without their prefix and separators, and the first
 * match wins.
 */
const REASONS: readonly (readonly [RegExp, Why])[] = [
  [/^formatMsgNoLookups$/i, harmless('a message is never scanned for lookups')],
  [/^enableJndi/i, harmless('there is no JNDI')],
  [/^(disableJmx|jmx)/i, harmless('there is no JMX')],
  [/^isThreadContextMapInheritable$/i, harmless('the context always follows asynchronous work')],
  [/^(asyncLogger|asyncQueueFullPolicy$|discardThreshold$|formatMsgAsync$)/i, harmless('Async has no queue or thread')],
  [/^(reliabilityStrategy|waitMillisBeforeStopOldConfig)$/i, harmless('a reload loses no event')],
  [/^skipJansi$/i, harmless('colours need no library')],
  [
    /^(enable(Threadlocals|DirectEncoders)|garbagefree|encoder|unbox|layoutStringBuilder|threadContextInitialCapacity)/i,
    harmless("it tunes the JVM's use of memory"),
  ],
  [/^(initial|max)ReusableMsgSize$/i, harmless("it tunes the JVM's use of memory")],
  [/^(isWebapp|ignoreTCL|forceTCLOnly|loggerContextStacktraceOnStart)$/i, harmless('there are no class loaders')],
  [
    /^(provider|loggerContextFactory|logEventFactory|threadContextMap|contextData|shutdownCallbackRegistry)$/i,
    harmless("it chooses among Log4j's inner classes"),
  ],
  [/^(statusEntries$|statusLoggerDateFormat|simplelog)/i, harmless('status messages have one form, and are not kept')],
  [/^clock$/i, harmless('the time is that of Date.now()')],
  [/^jeromq/i, harmless('there is no JeroMQ appender')],
  [/^defaultStatusLevel$/i, matters('set log4j2.statusLoggerLevel, or status in the file')],
  [/^configuration$/i, matters('it is for Log4j 1; log4j2.configurationFile names the file')],
  [/^contextDataInjector$/i, matters('it names a Java class; use registerContextDataProvider')],
  [
    /^(configurationFactory|mergeStrategy|flowMessageFactory|passwordDecryptor|\w*authorizationProvider)$/i,
    matters('it names a Java class, which cannot run here'),
  ],
  [
    /^(keyStore|trustStore|sslVerifyHostName$)/i,
    matters("a configuration is fetched with Node's own TLS settings; NODE_EXTRA_CA_CERTS adds a certificate"),
  ],
  [
    /^(configurationAuthorizationEncoding|instantFormatter|mapMessageJsonFormatterMaxDepth|uuidSequence)$/i,
    matters('decaflog has no such setting'),
  ],
];

const READ = [...READ_PROPERTIES, ...TEMPLATE_SETTINGS.map((name) => TEMPLATE_PREFIX + name)].filter(wordsOf);

const lettersOf = (name: string): string => (wordsOf(name) ?? '').replaceAll('_', '');

/** Why a property or an environment variable in Log4j's style has no effect; undefined if it has one. */
export function whyIgnored(name: string, isVariable: boolean): Why | undefined {
  const isRead = (key: string): boolean =>
    isVariable ? variablesOf(key).includes(name) : wordsOf(key) === wordsOf(name);
  if (READ.some(isRead)) return undefined;
  const letters = lettersOf(name);
  // The old names of these settings start with AsyncLogger, which counts as their prefix.
  const known = REASONS.find(([pattern]) => pattern.test(/^AsyncLogger/i.test(name) ? name : letters));
  if (known) return known[1];

  // The prefix is left out of the comparison, since it would make all short names look alike.
  const [, near] = /"(.*)"/.exec(didYouMean(letters, READ.map(lettersOf))) ?? [];
  const meant = READ.find((key) => lettersOf(key) === near);
  if (meant) return matters(`there is no such setting; did you mean "${isVariable ? variablesOf(meant)[0] : meant}"?`);
  // Container images and scripts define variables such as LOG4J_VERSION, which were never meant for the library.
  return (isVariable && !name.startsWith('log4j2.') ? harmless : matters)('there is no such setting');
}
