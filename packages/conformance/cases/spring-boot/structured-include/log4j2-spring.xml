<Configuration>
  <Appenders>
    <File name="ecs" fileName="ecs.log">
      <StructuredLogLayout format="ecs"/>
    </File>
    <File name="gelf" fileName="gelf.log">
      <StructuredLogLayout format="gelf"/>
    </File>
    <File name="logstash" fileName="logstash.log">
      <StructuredLogLayout format="logstash"/>
    </File>
    <File name="ascii" fileName="ascii.log">
      <StructuredLogLayout format="LOGSTASH" charset="US-ASCII"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="trace">
      <AppenderRef ref="ecs"/>
      <AppenderRef ref="gelf"/>
      <AppenderRef ref="logstash"/>
      <AppenderRef ref="ascii"/>
    </Root>
  </Loggers>
</Configuration>
