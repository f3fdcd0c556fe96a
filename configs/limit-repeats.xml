<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lets a warning or an error repeat five times a minute. Its next line after that has suppressed=N, the number left out.
  INFO and the access log are not limited. Log4j does not have LoggerNameFilter or DuplicateMessageFilter.
-->
<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <Filters>
        <ThresholdFilter level="WARN" onMismatch="ACCEPT"/>
        <LoggerNameFilter regex="http\.access" onMatch="ACCEPT" onMismatch="NEUTRAL"/>
        <DuplicateMessageFilter maxRepeats="5" intervalSeconds="60"/>
      </Filters>
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
