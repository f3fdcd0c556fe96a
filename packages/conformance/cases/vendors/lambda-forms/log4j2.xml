<Configuration>
  <Appenders>
    <Lambda name="bare"/>
    <Lambda name="framed"><PatternLayout pattern="framed %m%n" header="unseen%n" footer="unseen%n" charset="US-ASCII"/></Lambda>
    <Console name="console"><PatternLayout pattern="console %m%n" header="header%n" footer="footer%n"/></Console>
    <Lambda name="other" format="json">
      <LambdaTextFormat><PatternLayout pattern="unseen%n"/></LambdaTextFormat>
      <PatternLayout pattern="own %m%n"/>
    </Lambda>
    <Lambda name="wrong" format="xml" ignoreExceptions="false">
      <ThresholdFilter level="warn"/>
      <LambdaTextFormat><PatternLayout pattern="text %m%n"/></LambdaTextFormat>
      <PatternLayout pattern="unseen%n"/>
    </Lambda>
  </Appenders>
  <Loggers>
    <Root level="trace">
      <AppenderRef ref="bare"/>
      <AppenderRef ref="framed"/>
      <AppenderRef ref="console"/>
      <AppenderRef ref="other"/>
      <AppenderRef ref="wrong"/>
    </Root>
  </Loggers>
</Configuration>
