<Configuration>
  <Appenders>
    <Console name="out"><PatternLayout pattern="own=${spring:own:-unset} first=${spring:first:-unset} second=${spring:second:-unset} nested=${spring:nested:-unset} profile=${spring:profile:-unset} variant=${spring:variant:-unset} inactive=${spring:inactive:-unset} hinted=${spring:hinted:-unset} tree.key=${spring:tree.key:-unset} variable=${spring:variable:-unset} outside=${spring:outside:-unset} later=${spring:later:-unset}%n"/></Console>
  </Appenders>
  <Loggers>
    <Root level="warn">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
