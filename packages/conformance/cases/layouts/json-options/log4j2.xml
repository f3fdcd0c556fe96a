<?xml version="1.0" encoding="UTF-8"?>
<Configuration name="shop">
  <Properties>
    <Property name="app">orders</Property>
  </Properties>
  <Appenders>
    <File name="pretty" fileName="pretty.log">
      <JsonLayout properties="true" locationInfo="true"/>
    </File>
    <File name="complete" fileName="complete.log">
      <JsonLayout complete="true" stacktraceAsString="true" includeTimeMillis="true"/>
    </File>
    <File name="compact" fileName="compact.log">
      <JsonLayout compact="true" complete="true" eventEol="true" properties="true" includeStacktrace="false" locationInfo="true" header="start %d{yyyy}" footer="end"/>
    </File>
    <File name="fields" fileName="fields.log">
      <JsonLayout endOfLine="|&#10;" includeNullDelimiter="true" includeStacktrace="false"><KeyValuePair key="app" value="${app}"/><KeyValuePair key="who" value="$${ctx:user:-}"/><KeyValuePair key="raw" value="$${ctx:user}"/><KeyValuePair key="app" value="twice"/><KeyValuePair key="none"/></JsonLayout>
    </File>
    <File name="list" fileName="list.log">
      <JsonLayout properties="true" propertiesAsList="true" objectMessageAsJsonObject="true"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="all">
      <AppenderRef ref="pretty"/>
      <AppenderRef ref="complete"/>
      <AppenderRef ref="compact"/>
      <AppenderRef ref="fields"/>
      <AppenderRef ref="list"/>
    </Root>
  </Loggers>
</Configuration>
