<Configuration>
  <Appenders>
    <Console name="out"><PatternLayout pattern="%p %c%n"/></Console>
  </Appenders>
  <Loggers>
    <Logger name="fromfile" level="off"/>
    <Logger name="fromfile.child"/>
    <Root level="error">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
