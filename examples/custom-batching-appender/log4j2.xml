<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <BulkHttp name="collector" url="${sys:collector.url}" batchSize="2">
      <PatternLayout pattern="%p %m%n"/>
    </BulkHttp>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="collector"/>
    </Root>
  </Loggers>
</Configuration>
