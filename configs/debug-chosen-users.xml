<?xml version="1.0" encoding="UTF-8"?>
<!--
  Logs every level for the users listed in debug-users.json. That file is read every 10 seconds, so no restart is needed:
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
