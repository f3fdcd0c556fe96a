<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sends each event as JSON to a Kafka topic, and to a local file while the brokers cannot be reached.
  Needs: npm install kafkajs. Set KAFKA_BROKERS, KAFKA_TOPIC and APP_NAME. See docs/shipping.md.
-->
<Configuration status="WARN" shutdownTimeout="10000">
  <Properties>
    <Property name="app">${env:APP_NAME:-app}</Property>
  </Properties>
  <Appenders>
    <!-- Kafka keeps the order of records that have the same key. With this key, each host's events stay in order. -->
    <Kafka name="kafka" topic="${env:KAFKA_TOPIC:-logs}" key="${app}@${hostName}" ignoreExceptions="false"
           sendEventTimestamp="true">
      <JsonTemplateLayout eventDelimiter=""/>
      <Property name="bootstrap.servers">${env:KAFKA_BROKERS:-localhost:9092}</Property>
      <Property name="client.id">${app}</Property>
      <Property name="compression.type">gzip</Property>
      <!-- For a cluster with TLS and a login:
      <Property name="security.protocol">SASL_SSL</Property>
      <Property name="sasl.mechanism">SCRAM-SHA-512</Property>
      <Property name="sasl.jaas.config">org.apache.kafka.common.security.scram.ScramLoginModule required
        username="${env:KAFKA_USER}" password="${env:KAFKA_PASSWORD}";</Property>
      -->
    </Kafka>
    <RollingFile name="undelivered" fileName="logs/${app}-undelivered.json"
                 filePattern="logs/${app}-undelivered-%i.json.gz" createOnDemand="true">
      <JsonTemplateLayout/>
      <SizeBasedTriggeringPolicy size="100 MB"/>
      <DefaultRolloverStrategy max="10"/>
    </RollingFile>
    <Failover name="shipping" primary="kafka" retryIntervalSeconds="10">
      <Failovers>
        <AppenderRef ref="undelivered"/>
      </Failovers>
    </Failover>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="shipping"/>
    </Root>
  </Loggers>
</Configuration>
