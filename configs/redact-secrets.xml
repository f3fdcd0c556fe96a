<?xml version="1.0" encoding="UTF-8"?>
<!-- Masks the values of these keys, at any depth and in any letter case, before a line reaches the console. -->
<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d{HH:mm:ss.SSS} %-5p %c{1} %m %X%n"/>
    </Console>
    <Rewrite name="redacted">
      <AppenderRef ref="console"/>
      <RedactionRewritePolicy keys="password, secret, token, apiKey, authorization, cookie, set-cookie"/>
    </Rewrite>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <!-- A logger that refers to "console" itself is not redacted. -->
      <AppenderRef ref="redacted"/>
    </Root>
  </Loggers>
</Configuration>
