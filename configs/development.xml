<?xml version="1.0" encoding="UTF-8"?>
<!-- For a terminal: colours, short names and the call site. Edits take effect while the service runs. -->
<Configuration monitorInterval="2">
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d{HH:mm:ss.SSS} %highlight{%-5p} %style{%c{1.}}{cyan} (%F:%L) %m %X%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="${env:LOG_LEVEL:-DEBUG}">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
