<?xml version="1.0" encoding="UTF-8"?>
<!-- For a terminal: colours, fields and the call site, also in a debugger's console. Edits take effect while the service runs. -->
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
