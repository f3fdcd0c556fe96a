<?xml version="1.0" encoding="UTF-8"?>
<!-- Events with the marker AUDIT go to audit.log, and all others to app.log. Errors also go to stderr. -->
<Configuration>
  <Appenders>
    <File name="audit" fileName="logs/audit.log">
      <MarkerFilter marker="AUDIT"/>
      <PatternLayout pattern="%d{ISO8601} %m%notEmpty{ %X}%n"/>
    </File>
    <File name="app" fileName="logs/app.log">
      <MarkerFilter marker="AUDIT" onMatch="DENY" onMismatch="NEUTRAL"/>
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
    </File>
    <Console name="errors" target="SYSTEM_ERR">
      <!-- After a burst of 100, stderr gets at most 10 errors per second. The files still get all of them. -->
      <BurstFilter level="ERROR" rate="10" maxBurst="100"/>
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="audit"/>
      <AppenderRef ref="app"/>
      <AppenderRef ref="errors" level="ERROR"/>
    </Root>
  </Loggers>
</Configuration>
