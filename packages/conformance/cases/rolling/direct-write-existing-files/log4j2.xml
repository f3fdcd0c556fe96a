<Configuration>
  <Appenders>
    <RollingFile name="size-max2" filePattern="size-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><SizeBasedTriggeringPolicy size="9"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="size-no-index" filePattern="size-no-index/%d{yyyy-MM-dd}.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><SizeBasedTriggeringPolicy size="9"/></Policies>
    </RollingFile>
    <RollingFile name="startup-size-no-index" filePattern="startup-size-no-index/%d{yyyy-MM-dd}.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><OnStartupTriggeringPolicy/><SizeBasedTriggeringPolicy size="9"/></Policies>
    </RollingFile>
    <RollingFile name="interval-max2" filePattern="interval-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="interval-startup-max2" filePattern="interval-startup-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/><OnStartupTriggeringPolicy/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="modulate-size-max2" filePattern="modulate-size-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="2" modulate="true"/><SizeBasedTriggeringPolicy size="9"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingFile name="tiny-time-max2" filePattern="tiny-time-max2/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><SizeBasedTriggeringPolicy size="2"/><TimeBasedTriggeringPolicy/></Policies>
      <DirectWriteRolloverStrategy maxFiles="2"/>
    </RollingFile>
    <RollingRandomAccessFile name="random-startup-max3" filePattern="random-startup-max3/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><OnStartupTriggeringPolicy/></Policies>
      <DirectWriteRolloverStrategy maxFiles="3"/>
    </RollingRandomAccessFile>
    <RollingRandomAccessFile name="random-size-interval-max3" filePattern="random-size-interval-max3/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><SizeBasedTriggeringPolicy size="9"/><TimeBasedTriggeringPolicy interval="3"/></Policies>
      <DirectWriteRolloverStrategy maxFiles="3"/>
    </RollingRandomAccessFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="size-max2"/>
      <AppenderRef ref="size-no-index"/>
      <AppenderRef ref="startup-size-no-index"/>
      <AppenderRef ref="interval-max2"/>
      <AppenderRef ref="interval-startup-max2"/>
      <AppenderRef ref="modulate-size-max2"/>
      <AppenderRef ref="tiny-time-max2"/>
      <AppenderRef ref="random-startup-max3"/>
      <AppenderRef ref="random-size-interval-max3"/>
    </Root>
  </Loggers>
</Configuration>
