<Configuration>
  <Appenders>
    <RollingFile name="interval-startup" fileName="interval-startup/app.log" filePattern="interval-startup/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/><OnStartupTriggeringPolicy/></Policies>
    </RollingFile>
    <RollingFile name="startup-interval" fileName="startup-interval/app.log" filePattern="startup-interval/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><OnStartupTriggeringPolicy/><TimeBasedTriggeringPolicy interval="3"/></Policies>
    </RollingFile>
    <RollingFile name="interval-startup0" fileName="interval-startup0/app.log" filePattern="interval-startup0/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/><OnStartupTriggeringPolicy minSize="0"/></Policies>
    </RollingFile>
    <RollingFile name="interval-cronStartup" fileName="interval-cronStartup/app.log" filePattern="interval-cronStartup/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/><CronTriggeringPolicy schedule="0 0 0 * * ?" evaluateOnStartup="true"/></Policies>
    </RollingFile>
    <RollingRandomAccessFile name="random-modulate-startup" fileName="random-modulate-startup/app.log" filePattern="random-modulate-startup/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="4" modulate="true"/><OnStartupTriggeringPolicy/></Policies>
    </RollingRandomAccessFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="interval-startup"/>
      <AppenderRef ref="startup-interval"/>
      <AppenderRef ref="interval-startup0"/>
      <AppenderRef ref="interval-cronStartup"/>
      <AppenderRef ref="random-modulate-startup"/>
    </Root>
  </Loggers>
</Configuration>
