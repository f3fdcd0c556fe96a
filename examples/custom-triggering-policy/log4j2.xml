<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <RollingFile name="file" fileName="${sys:log.dir}/import.log" filePattern="${sys:log.dir}/import-%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies>
        <MarkerTriggeringPolicy marker="NEW_RUN"/>
        <SizeBasedTriggeringPolicy size="10 MB"/>
      </Policies>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
