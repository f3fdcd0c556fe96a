<Configuration status="error">
  <Properties>
    <Property name="settings">${spring:spring.application.name} ${spring:a.first:-none} ${spring:a.second:-none} ${spring:a.third:-none} ${spring:a.dashed-name:-none} ${spring:a.list[1]:-none} ${spring:a.composed:-none} ${spring:spring.profiles.active:-none}</Property>
    <Property name="system">${sys:PID} ${sys:APPLICATION_NAME:-none} ${sys:LOG_FILE:-none} ${sys:LOG_PATH:-none} ${sys:LOG_LEVEL_PATTERN:-%p}</Property>
  </Properties>
  <Appenders>
    <Console name="converters">
      <PatternLayout pattern="%clr{%5p} %clr{%c}{cyan} %color{-}{faint} %clr{%m}{bright_red} %esb{%X{spanId}}%correlationId%correlationId{spanId(5)}%n%wEx%xwEx"/>
    </Console>
    <Console name="settings">
      <PatternLayout pattern="${settings} | ${system}%n" alwaysWriteExceptions="false"/>
    </Console>
    <Console name="profile">
      <SpringProfile name="dev &amp; !cloud"><PatternLayout pattern="dev alone%n"/></SpringProfile>
      <SpringProfile name="(prod | staging) &amp; cloud"><PatternLayout pattern="in the cloud%n"/></SpringProfile>
      <SpringProfile name="default, test"><PatternLayout pattern="default or other%n"/></SpringProfile>
    </Console>
  </Appenders>
  <Loggers>
    <Logger name="app" level="info">
      <AppenderRef ref="converters"/>
      <AppenderRef ref="settings" level="fatal"/>
      <AppenderRef ref="profile" level="fatal"/>
    </Logger>
    <Root level="off"/>
  </Loggers>
</Configuration>
