<Configuration>
  <BurstFilter level="ERROR" rate="0.01" maxBurst="3"/>
  <Appenders>
    <Console name="out"><PatternLayout pattern="%p %m%n"/></Console>
  </Appenders>
  <Loggers>
    <Root level="INFO"><AppenderRef ref="out"/></Root>
  </Loggers>
</Configuration>
