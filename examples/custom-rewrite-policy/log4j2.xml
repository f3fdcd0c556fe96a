<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%m %X%n"/>
    </Console>
    <Rewrite name="rewrite">
      <PseudonymPolicy key="email" secret="${env:PSEUDONYM_SECRET:-only-for-this-example}"/>
      <AppenderRef ref="console"/>
    </Rewrite>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="rewrite"/>
    </Root>
  </Loggers>
</Configuration>
