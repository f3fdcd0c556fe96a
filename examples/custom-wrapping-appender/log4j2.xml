<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%-5p %m%n"/>
    </Console>
    <FlightRecorder name="recorder" size="2">
      <AppenderRef ref="console"/>
    </FlightRecorder>
  </Appenders>
  <Loggers>
    <Root level="DEBUG">
      <AppenderRef ref="recorder"/>
    </Root>
  </Loggers>
</Configuration>
