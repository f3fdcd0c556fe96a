<Configuration>
  <Properties>
    <Property name="dir">${env:EMPTY:-default}</Property>
    <EnvironmentArbiter propertyName="EMPTY" propertyValue="">
      <Property name="dir">env-arbiter</Property>
    </EnvironmentArbiter>
    <Property name="other">${sys:empty:-default}</Property>
    <SystemPropertyArbiter propertyName="empty" propertyValue="">
      <Property name="other">sys-arbiter</Property>
    </SystemPropertyArbiter>
    <SystemPropertyArbiter propertyName="unset" propertyValue="">
      <Property name="other">unset-arbiter</Property>
    </SystemPropertyArbiter>
  </Properties>
  <Appenders>
    <File name="tilde" fileName="~/logs/tilde.log"/>
    <File name="empty" fileName="logs/env[${env:EMPTY:-default}]-sys[${sys:empty:-default}].log"/>
    <File name="arbiters" fileName="logs/${dir}-${other}.log"/>
    <File name="windows" fileName="${sys:windows}/app.log"/>
    <File name="star" fileName="logs/star.log">
      <PatternLayout pattern="%c%n"/>
    </File>
  </Appenders>
  <Loggers>
    <Logger name="com.acme.*" level="DEBUG">
      <AppenderRef ref="star"/>
    </Logger>
    <Logger name="org.acme." level="DEBUG">
      <AppenderRef ref="star"/>
    </Logger>
    <Logger name="*" level="DEBUG">
      <AppenderRef ref="star"/>
    </Logger>
    <Root level="INFO">
      <AppenderRef ref="tilde"/>
      <AppenderRef ref="empty"/>
      <AppenderRef ref="arbiters"/>
      <AppenderRef ref="windows"/>
    </Root>
  </Loggers>
</Configuration>
