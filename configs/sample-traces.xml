<?xml version="1.0" encoding="UTF-8"?>
<!--
  Keeps INFO for one trace in ten, chosen by the context entry trace_id. Warnings, errors and events outside any trace are
  always kept. Log4j does not have these two filters.
-->
<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <Filters>
        <ContextKeyFilter key="trace_id" onMismatch="ACCEPT"/>
        <SamplingFilter key="trace_id" rate="${env:LOG_SAMPLE_RATE:-0.1}" level="INFO"/>
      </Filters>
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
