<Configuration>
  <RegexFilter regex=".*alive.*" onMatch="DENY" onMismatch="ACCEPT"/>
  <Appenders>
    <Console name="out"><PatternLayout pattern="%p %m%n"/></Console>
  </Appenders>
  <Loggers>
    <Root level="INFO"><AppenderRef ref="out"/></Root>
  </Loggers>
</Configuration>
