<Configuration>
  <Appenders>
    <RollingFile name="cron-size-max2" filePattern="cron-size-max2/%d{yyyy-MM-dd-HH}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><CronTriggeringPolicy schedule="0 0 0 * * ?"/><SizeBasedTriggeringPolicy size="9"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="modulate-tiny-max2" filePattern="modulate-tiny-max2/%d{yyyy-MM-dd-HH}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="4" modulate="true"/><SizeBasedTriggeringPolicy size="2"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="size-interval-no-index" filePattern="size-interval-no-index/%d{yyyy-MM-dd-HH}.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><SizeBasedTriggeringPolicy size="9"/><TimeBasedTriggeringPolicy interval="3"/></Policies>
    </RollingFile>
    <RollingRandomAccessFile name="random-cronStartup-size-max3" filePattern="random-cronStartup-size-max3/%d{yyyy-MM-dd-HH}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><CronTriggeringPolicy schedule="0 0 0 * * ?" evaluateOnStartup="true"/><SizeBasedTriggeringPolicy size="9"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="3"/>
    </RollingRandomAccessFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="cron-size-max2"/>
      <AppenderRef ref="modulate-tiny-max2"/>
      <AppenderRef ref="size-interval-no-index"/>
      <AppenderRef ref="random-cronStartup-size-max3"/>
    </Root>
  </Loggers>
</Configuration>
