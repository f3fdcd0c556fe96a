<?xml version="1.0" encoding="UTF-8"?>
<!-- A new file each day or at 100 MB, compressed, and kept for 30 days. Several processes may share it. -->
<Configuration>
  <Properties>
    <Property name="dir">${sys:log.dir:-logs}</Property>
    <!-- A variable that is set and empty gets no default, and would put the log at /app.log. -->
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
      <!-- Without nomax, only 7 archives a day would be kept. -->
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
