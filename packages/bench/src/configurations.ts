import { REDACTED } from './programs/calls';
import { loggerName, type Job } from './programs/job';
import type { Dimension } from './programs/scaling';

const TEXT = '<PatternLayout pattern="%d %p %c [%t] %m%n"/>';
export const TEXT_WITH_LINE = '<PatternLayout pattern="%d %p %c:%L [%t] %m%n"/>';

export const TEXT_WITH_SITE = '<PatternLayout pattern="%d %p %c %C.%M(%F:%L) [%t] %m%n"/>';
const TEXT_WITH_CONTEXT = '<PatternLayout pattern="%d %-5p [%t] %c{1.} %X - %m%n"/>';

export const DEBUG_FOR_ONE_USER = `
  <DynamicThresholdFilter key="loginId" defaultThreshold="ERROR" onMatch="ACCEPT" onMismatch="NEUTRAL">
    <KeyValuePair key="bob" value="DEBUG"/>
  </DynamicThresholdFilter>`;

/** The benchmark's constant request id is one of the nine that this drops. */
export const ONE_REQUEST_IN_TEN = '<SamplingFilter rate="0.1" key="requestId" level="FATAL"/>';

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** Each item of `appenders` defines one named A0, A1 and so on, and the root logger writes to all of those. */
function configuration(appenders: readonly string[], { head = '', loggers = '', level = 'INFO' } = {}): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<Configuration status="ERROR">${head}
  <Appenders>${appenders.join('\n')}</Appenders>
  <Loggers>
    ${loggers}
    <Root level="${level}">${repeat(appenders.length, (index) => `<AppenderRef ref="A${index}"/>`)}</Root>
  </Loggers>
</Configuration>`;
}

/** decaflog and Log4j get the same file. */
export function forJob({ files, batched, format, loggers }: Job, { layout = '', filter = '' } = {}): string {
  layout ||= format === 'JSON' ? '<JsonTemplateLayout/>' : TEXT;
  return configuration(
    files.map((file, i) => `<File name="A${i}" fileName="${file}" immediateFlush="${!batched}">${layout}</File>`),
    { head: filter, loggers: repeat(loggers > 1 ? 10 : 0, (i) => `<Logger name="com.acme.part${i}" level="INFO"/>`) },
  );
}

const MASK_PASSWORD = '<Rewrite name="A0"><RedactionRewritePolicy keys="password"/><AppenderRef ref="Out"/></Rewrite>';
const HOLD_EVERYTHING =
  '<FingersCrossed name="A0" passLevel="OFF" triggerLevel="OFF"><AppenderRef ref="Out"/></FingersCrossed>';

/** For one kind of call, or for the service mix. Every level is logged, and the layouts print all fields. */
export function forCalls({ files, batched, format, call, toPipe, held }: Job): string {
  const layout = format === 'JSON' ? '<JsonTemplateLayout/>' : TEXT_WITH_CONTEXT;
  const output = (name: string): string =>
    toPipe
      ? `<Console name="${name}">${layout}</Console>`
      : `<File name="${name}" fileName="${files[0]}" immediateFlush="${!batched}">${layout}</File>`;
  const forwarder = held ? HOLD_EVERYTHING : call === REDACTED ? MASK_PASSWORD : undefined;
  return configuration([forwarder ? forwarder + output('Out') : output('A0')], { level: 'TRACE' });
}

/** Makes each layout slightly different, so that the appenders cannot share one formatted line. */
export function withDistinctLayouts(xml: string): string {
  let mark = 0;
  return xml.replace(/%m%n|<JsonTemplateLayout/g, (part) =>
    part === '%m%n' ? `${++mark} ${part}` : `${part} truncatedStringSuffix="${++mark}"`,
  );
}

/** A typical real configuration: properties, a console, files that roll by day and size, and a few levels. */
export function typical({ files }: Job): string {
  const layout = '<PatternLayout pattern="${pattern}"/>';
  const rolling = (file: string, index: number): string => `
    <RollingFile name="A${index + 1}" fileName="${file}" filePattern="${file}.%d{yyyy-MM-dd}-%i.gz">
      ${layout}
      <Policies><TimeBasedTriggeringPolicy/><SizeBasedTriggeringPolicy size="100 MB"/></Policies>
      <DefaultRolloverStrategy max="20"/>
    </RollingFile>`;
  return configuration([`<Console name="A0" target="SYSTEM_OUT">${layout}</Console>`, ...files.map(rolling)], {
    head: `<Properties>
      <Property name="pattern">%d{yyyy-MM-dd HH:mm:ss.SSS} [%t] %-5level %logger{36} - %msg%n</Property>
    </Properties>`,
    loggers: '<Logger name="com.acme" level="DEBUG"/><Logger name="org.example" level="WARN"/>',
  });
}

export function rollingAt(bytes: number, filePattern: string): string {
  return configuration([
    `<RollingFile name="A0" fileName="logs/app.log" filePattern="${filePattern}" immediateFlush="false">
      ${TEXT}<SizeBasedTriggeringPolicy size="${bytes}"/><DefaultRolloverStrategy fileIndex="nomax"/>
    </RollingFile>`,
  ]);
}

export function forScaling(dimension: Dimension, size: number): string {
  const file = (name: string, stem: string): string =>
    `<File name="${name}" fileName="logs/${stem}.log" immediateFlush="false">${TEXT}</File>`;
  switch (dimension) {
    case 'events':
      return configuration([file('A0', 'app')]);
    case 'loggers':
      return configuration([file('A0', 'app')], {
        loggers: repeat(size, (index) => `<Logger name="${loggerName(index)}" level="INFO"/>`),
      });
    case 'routes': {
      const route = `<Route>${file('to-${ctx:tenant}', '${ctx:tenant}')}</Route>`;
      return configuration([`<Routing name="A0"><Routes pattern="$\${ctx:tenant}">${route}</Routes></Routing>`]);
    }
    case 'archives':
      return rollingAt(1, 'logs/app-%i.log');
  }
}
