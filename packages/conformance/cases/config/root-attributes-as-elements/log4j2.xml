<Configuration>
  <monitorInterval>1</monitorInterval>
  <status>debug</status>
  <dest>out</dest>
  <owner>shop</owner>
  <Appenders>
    <Console name="out"><PatternLayout pattern="%p %m%n"/></Console>
  </Appenders>
  <Loggers>
    <Root level="INFO"><AppenderRef ref="out"/></Root>
  </Loggers>
</Configuration>
