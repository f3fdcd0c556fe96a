<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sends RFC 5424 records over TCP to rsyslog or syslog-ng, with the context data as structured data.
  Set SYSLOG_HOST, SYSLOG_PORT and APP_NAME. See docs/shipping.md.
-->
<Configuration status="WARN" shutdownTimeout="5000">
  <Appenders>
    <!-- Over plain TCP a line feed ends a record, so line feeds inside a record are escaped. -->
    <Syslog name="syslog" host="${env:SYSLOG_HOST:-localhost}" port="${env:SYSLOG_PORT:-514}" protocol="TCP"
            format="RFC5424" appName="${env:APP_NAME:-app}" facility="LOCAL0" mdcId="mdc"
            newLine="true" newLineEscape="#012" exceptionPattern="%ex" reconnectionDelayMillis="5000">
      <LoggerFields sdId="log" enterpriseId="32473">
        <KeyValuePair key="logger" value="%c"/>
      </LoggerFields>
      <!-- For TLS, add this, use port 6514, and remove newLine and newLineEscape:
      <Ssl>
        <TrustStore location="truststore.p12" passwordEnvironmentVariable="TRUSTSTORE_PASSWORD"/>
      </Ssl>
      -->
    </Syslog>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="syslog"/>
    </Root>
  </Loggers>
</Configuration>
