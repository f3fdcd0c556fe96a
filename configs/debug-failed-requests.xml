<?xml version="1.0" encoding="UTF-8"?>
<!--
  Logs INFO and above as usual. The DEBUG events of each request are held in memory, and are written only if that request
  logs an error or causes an uncaught one. FingersCrossed is decaflog's own element, so Java cannot use this file.
-->
<Configuration status="WARN">
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
    </Console>
    <FingersCrossed name="onFailure" passLevel="INFO" triggerLevel="ERROR">
      <AppenderRef ref="console"/>
    </FingersCrossed>
  </Appenders>
  <Loggers>
    <Root level="DEBUG">
      <AppenderRef ref="onFailure"/>
    </Root>
  </Loggers>
</Configuration>
