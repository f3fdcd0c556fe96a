<Configuration>
  <Appenders>
    <RollingFile name="a" fileName="logs/a.log" filePattern="logs/a-%d{yyyy-MM-dd}-%i.log"><PatternLayout pattern="%m%n"/><TimeBasedTriggeringPolicy/><DefaultRolloverStrategy max="2"/></RollingFile>
    <RollingFile name="b" fileName="logs/b.log" filePattern="logs/b-%d{yyyy-MM-dd}.log"><PatternLayout pattern="%m%n"/><TimeBasedTriggeringPolicy/><DefaultRolloverStrategy max="2"/></RollingFile>
    <RollingFile name="c" filePattern="logs/c-%d{yyyy-MM-dd}-%i.log"><PatternLayout pattern="%m%n"/><TimeBasedTriggeringPolicy/><DirectWriteRolloverStrategy maxFiles="2"/></RollingFile>
  </Appenders>
  <Loggers>
    <Root level="INFO"><AppenderRef ref="a"/><AppenderRef ref="b"/><AppenderRef ref="c"/></Root>
  </Loggers>
</Configuration>
