<?xml version="1.0" encoding="UTF-8"?>
<!-- Starts a new file each day or at 100 MB, and keeps compressed archives for 30 days. Several processes can share the file. -->
<Configuration>
  <Properties>
    <Property name="dir">${sys:log.dir:-logs}</Property>
    <!-- The default above does not apply to an empty value, which would put the log at /app.log. This covers that case. -->
    <SystemPropertyArbiter propertyName="log.dir" propertyValue="">
      <Property name="dir">logs</Property>
    </SystemPropertyArbiter>
  </Properties>
  <Appenders>
    <RollingFile name="file" fileName="${dir}/app.log" filePattern="${dir}/app-%d{yyyy-MM-dd}-%i.log.gz">
      <PatternLayout pattern="%d %-5p %c %X - %m%n"/>
      <Policies>
        <TimeBasedTriggeringPolicy/>
        <SizeBasedTriggeringPolicy size="100 MB"/>
      </Policies>
      <!-- Without nomax, only 7 archives per day would be kept. -->
      <DefaultRolloverStrategy fileIndex="nomax">
        <Delete basePath="${dir}">
          <IfFileName glob="app-*.log.gz"/>
          <IfLastModified age="30d"/>
        </Delete>
      </DefaultRolloverStrategy>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
