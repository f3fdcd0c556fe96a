<Configuration>
  <Appenders>
    <RollingFile name="interval-on-demand" fileName="interval-on-demand/app.log" createOnDemand="true" filePattern="interval-on-demand/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><TimeBasedTriggeringPolicy interval="3"/></Policies>
    </RollingFile>
    <RollingFile name="size-interval-on-demand" fileName="size-interval-on-demand/app.log" createOnDemand="true" filePattern="size-interval-on-demand/%d{yyyy-MM-dd}_%i.log">
      <PatternLayout pattern="%m%n"/>
      <Policies><SizeBasedTriggeringPolicy size="9"/><TimeBasedTriggeringPolicy interval="3"/></Policies>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="interval-on-demand"/>
      <AppenderRef ref="size-interval-on-demand"/>
    </Root>
  </Loggers>
</Configuration>
