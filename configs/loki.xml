<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sends events as JSON lines to Grafana Loki, in compressed batches.
  Set LOKI_URL and APP_NAME. For a login, write the URL as https://user:token@host. See docs/http-collectors.md.
-->
<Configuration status="WARN" shutdownTimeout="10000">
  <Appenders>
    <Http name="loki" url="${env:LOKI_URL:-http://localhost:3100}/loki/api/v1/push"
          batchFormat="loki" batchSize="1000" compression="gzip">
      <JsonTemplateLayout/>
      <!-- Each combination of labels is a stream, so use only labels that have few values. -->
      <KeyValuePair key="service_name" value="${env:APP_NAME:-app}"/>
      <KeyValuePair key="level" value="$${lower:$${event:Level}}"/>
      <!-- For a Loki with several tenants:
      <Property name="X-Scope-OrgID">${env:LOKI_TENANT}</Property>
      -->
    </Http>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="loki"/>
    </Root>
  </Loggers>
</Configuration>
