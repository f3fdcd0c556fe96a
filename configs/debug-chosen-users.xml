<?xml version="1.0" encoding="UTF-8"?>
<!--
  Every level for chosen users, with no restart. Name them in debug-users.json, which is read every 10 seconds:
  { "configs": { "loginId": ["User1"] } }
-->
<Configuration>
  <MutableThreadContextMapFilter configLocation="debug-users.json" pollInterval="10" onMatch="ACCEPT" onMismatch="NEUTRAL"/>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
