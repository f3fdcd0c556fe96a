<Configuration>
  <Appenders>
    <Lambda name="out" format="${env:AWS_LAMBDA_LOG_FORMAT:-TEXT}">
      <LambdaTextFormat><PatternLayout pattern="%d{ISO8601} %X{AWSRequestId} %-5p %c{1} - %m%n"/></LambdaTextFormat>
      <LambdaJSONFormat><JsonTemplateLayout eventTemplateUri="classpath:LambdaLayout.json"/></LambdaJSONFormat>
    </Lambda>
  </Appenders>
  <Loggers>
    <Root level="${env:AWS_LAMBDA_LOG_LEVEL:-INFO}">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
