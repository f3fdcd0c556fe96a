<Configuration>
  <Appenders>
    <RollingFile name="startup0" filePattern="startup0/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><OnStartupTriggeringPolicy minSize="0"/></Policies>
    </RollingFile>
    <RollingFile name="time-size-startup0" filePattern="time-size-startup0/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy/><SizeBasedTriggeringPolicy size="9"/><OnStartupTriggeringPolicy minSize="0"/></Policies>
    </RollingFile>
    <RollingFile name="interval" filePattern="interval/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/></Policies>
    </RollingFile>
    <RollingRandomAccessFile name="random-interval-startup-max3" filePattern="random-interval-startup-max3/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/><OnStartupTriggeringPolicy/></Policies>
      <DirectWriteRolloverStrategy maxFiles="3"/>
    </RollingRandomAccessFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="startup0"/>
      <AppenderRef ref="time-size-startup0"/>
      <AppenderRef ref="interval"/>
      <AppenderRef ref="random-interval-startup-max3"/>
    </Root>
  </Loggers>
</Configuration>
