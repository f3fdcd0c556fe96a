<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sends events in the Elastic Common Schema to the bulk API of Elasticsearch or OpenSearch, in compressed batches.
  Set ELASTICSEARCH_URL and APP_NAME, which must be in lower case. See docs/http-collectors.md.
-->
<Configuration status="WARN" shutdownTimeout="10000">
  <Properties>
    <Property name="app">${env:APP_NAME:-app}</Property>
  </Properties>
  <Appenders>
    <!-- Elasticsearch makes a data stream of a name like logs-*-*, and OpenSearch an index. -->
    <Http name="elasticsearch" url="${env:ELASTICSEARCH_URL:-http://localhost:9200}/logs-${app}-default/_bulk"
          batchFormat="elasticsearch" batchSize="1000" compression="gzip">
      <EcsLayout serviceName="${app}"/>
      <!-- For a cluster with a login:
      <Property name="Authorization">ApiKey ${env:ELASTICSEARCH_API_KEY}</Property>
      -->
    </Http>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="elasticsearch"/>
    </Root>
  </Loggers>
</Configuration>
