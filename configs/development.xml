<?xml version="1.0" encoding="UTF-8"?>
<!-- Prints coloured lines with fields and the call site, in a terminal or a debugger's console. Edits apply without a restart. -->
<Configuration monitorInterval="2">
  <Appenders>
    <Console name="console" debugConsole="true">
      <PrettyLayout locationInfo="true"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="${env:LOG_LEVEL:-DEBUG}">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
