<?xml version="1.0" encoding="UTF-8"?>
<!-- For a container: writes one JSON object per line to stdout, in the Elastic Common Schema, with the context data. -->
<Configuration>
  <Appenders>
    <Console name="console">
      <JsonTemplateLayout>
        <EventTemplateAdditionalField key="service.name" value="${env:SERVICE_NAME:-app}"/>
        <!-- The entries of log.info({ orderId: 7 }) become fields. The key "entries" itself is not written. -->
        <EventTemplateAdditionalField key="entries" format="JSON" value='{"$resolver": "map", "flatten": true}'/>
      </JsonTemplateLayout>
    </Console>
  </Appenders>
  <Loggers>
    <!-- AsyncRoot writes a batch once per turn of the event loop. Use Root to write before each call returns. -->
    <AsyncRoot level="${env:LOG_LEVEL:-INFO}">
      <AppenderRef ref="console"/>
    </AsyncRoot>
  </Loggers>
</Configuration>
