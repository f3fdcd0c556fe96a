<Configuration>
  <Appenders>
    <Console name="out"><PatternLayout pattern="%p %c%n"/></Console>
  </Appenders>
  <Loggers>
    <Root level="error">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
