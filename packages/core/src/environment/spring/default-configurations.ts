// Replacements for the two configuration files in Spring Boot's jar, which applications name with a `classpath:` location.
// They write the same output as those files in Spring Boot 4.1.

const sys = (key: string, fallback: string): string => `\${sys:${key}:-${fallback}}`;

/** Libraries whose start-up messages Spring Boot hides. */
const QUIET_LOGGERS = {
  error: [
    'org.apache.catalina.startup.DigesterFactory',
    'org.apache.catalina.util.LifecycleBase',
    'org.eclipse.jetty.util.component.AbstractLifeCycle',
  ],
  warn: [
    'org.apache.coyote.http11.Http11NioProtocol',
    'org.apache.sshd.common.util.SecurityUtils',
    'org.apache.tomcat.util.net.NioSelectorPool',
    'org.hibernate.validator.internal.util.Version',
    'org.springframework.boot.actuate.endpoint.jmx',
  ],
};

/** The console's and the file's lines have the same columns. They differ in colour and in the width of the thread. */
function linePattern(thread: string, paint: (pattern: string, color?: string) => string): string {
  const application = ['APPLICATION_NAME', 'APPLICATION_GROUP'].map((key) => `%esb{${sys(key, '')}}`).join('');
  return [
    paint('%d{${sys:LOG_DATEFORMAT_PATTERN}}', 'faint'),
    paint('${sys:LOG_LEVEL_PATTERN}'),
    paint('%pid', 'magenta'),
    paint(`--- ${application}[${thread}] ${sys('LOG_CORRELATION_PATTERN', '')}`, 'faint') +
      paint('%-40.40c{1.}', 'cyan'),
    paint(':', 'faint'),
    '%m%n${sys:LOG_EXCEPTION_CONVERSION_WORD}',
  ].join(' ');
}

/** A `${sys:…}` lookup falls back to the property of the same name, so these are the defaults of Spring's settings. */
const DEFAULTS = {
  LOG_DATEFORMAT_PATTERN: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  LOG_LEVEL_PATTERN: '%5p',
  LOG_EXCEPTION_CONVERSION_WORD: '%xwEx',
  CONSOLE_LOG_PATTERN: linePattern('%15.15t', (pattern, color) => `%clr{${pattern}}${color ? `{${color}}` : ''}`),
  FILE_LOG_PATTERN: linePattern('%t', (pattern) => pattern),
};

function layoutAndThreshold(output: 'CONSOLE' | 'FILE'): string {
  const charset = `charset="\${sys:${output}_LOG_CHARSET}"`;
  const format = `${output}_LOG_STRUCTURED_FORMAT`;
  return `<ThresholdFilter level="${sys(`${output}_LOG_THRESHOLD`, 'trace')}"/>
    <Select>
      <SystemPropertyArbiter propertyName="${format}">
        <StructuredLogLayout format="\${sys:${format}}" ${charset}/>
      </SystemPropertyArbiter>
      <DefaultArbiter><PatternLayout pattern="\${sys:${output}_LOG_PATTERN}" ${charset}/></DefaultArbiter>
    </Select>`;
}

function configuration(withFile: boolean): string {
  const properties = {
    ...DEFAULTS,
    ...(withFile && { LOG4J2_ROLLINGPOLICY_FILE_NAME_PATTERN: '${sys:LOG_FILE}.%d{yyyy-MM-dd}.%i.gz' }),
  };
  const file = `<RollingFile name="File" fileName="\${sys:LOG_FILE}" filePattern="\${sys:LOG4J2_ROLLINGPOLICY_FILE_NAME_PATTERN}">
    ${layoutAndThreshold('FILE')}
    <SpringBootTriggeringPolicy/>
    <DefaultRolloverStrategy max="${sys('LOG4J2_ROLLINGPOLICY_MAX_HISTORY', '7')}"/>
  </RollingFile>`;
  const loggers = Object.entries(QUIET_LOGGERS).flatMap(([level, names]) =>
    names.map((name) => `<Logger name="${name}" level="${level}"/>`),
  );
  return [
    '<Configuration status="warn"><Properties>',
    ...Object.entries(properties).map(([name, value]) => `<Property name="${name}">${value}</Property>`),
    '</Properties><Appenders>',
    `<Console name="Console" follow="true">${layoutAndThreshold('CONSOLE')}</Console>`,
    withFile ? file : '',
    '</Appenders><Loggers>',
    ...loggers,
    `<Root level="info"><AppenderRef ref="Console"/>${withFile ? '<AppenderRef ref="File"/>' : ''}</Root>`,
    '</Loggers></Configuration>',
  ].join('\n');
}

/** The XML for `log4j2.xml` or `log4j2-file.xml`. */
export const defaultConfiguration = (fileName: string): string => configuration(fileName === 'log4j2-file.xml');
