<Configuration>
  <Appenders>
    <RollingFile name="startup-size-max2" filePattern="startup-size-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n" header="H%n" footer="F%n"/>
      <Policies><OnStartupTriggeringPolicy/><SizeBasedTriggeringPolicy size="9"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="time-size-startup0-max2" filePattern="time-size-startup0-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n" header="H%n" footer="F%n"/>
      <Policies><TimeBasedTriggeringPolicy/><SizeBasedTriggeringPolicy size="9"/><OnStartupTriggeringPolicy minSize="0"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="startup-size-max2"/>
      <AppenderRef ref="time-size-startup0-max2"/>
    </Root>
  </Loggers>
</Configuration>
