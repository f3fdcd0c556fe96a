<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <!-- A filter in this position runs before the level check, so ACCEPT logs an event even if it is below the logger's level. -->
  <DynamicThresholdFilter key="loginId" defaultThreshold="ERROR" onMatch="ACCEPT" onMismatch="NEUTRAL">
    <KeyValuePair key="User1" value="DEBUG"/>
  </DynamicThresholdFilter>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d{HH:mm:ss.SSS} %-5p [%X{loginId}] %c{1} (%F:%L) %m%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
