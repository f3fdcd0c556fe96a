<?xml version="1.0" encoding="UTF-8"?>
<!--
  Passes events to the application's OpenTelemetry SDK, which exports them, and prints them on the console too.
  Needs: npm install @opentelemetry/api, and an SDK that the application starts. Set LOG_LEVEL. See docs/vendors.md.
-->
<Configuration status="WARN" shutdownTimeout="5000">
  <Appenders>
    <!-- Each record carries its trace and span IDs anyway, so they are not repeated as attributes. -->
    <OpenTelemetry name="otel" contextDataAttributesExcluded="trace_id,span_id,trace_flags"
                   mapMessageAttributesIncluded="*" captureMarkerAttribute="true"/>
    <Console name="console">
      <PatternLayout pattern="%d{ISO8601} %-5p %c - %m%notEmpty{ %X}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="${env:LOG_LEVEL:-INFO}">
      <AppenderRef ref="otel"/>
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
