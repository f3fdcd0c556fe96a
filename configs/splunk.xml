<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sends events to Splunk's HTTP Event Collector. The same file works in Java with splunk-library-javalogging.
  Set SPLUNK_URL, SPLUNK_TOKEN and APP_NAME. See docs/http-collectors.md.
-->
<Configuration status="WARN" shutdownTimeout="10000">
  <Appenders>
    <!-- Without an index attribute, events go to the token's default index. -->
    <SplunkHttp name="splunk" url="${env:SPLUNK_URL:-https://localhost:8088}" token="${env:SPLUNK_TOKEN:-unset}"
                host="${hostName}" source="${env:APP_NAME:-app}" sourcetype="_json">
      <PatternLayout pattern="%m"/>
    </SplunkHttp>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="splunk"/>
    </Root>
  </Loggers>
</Configuration>
