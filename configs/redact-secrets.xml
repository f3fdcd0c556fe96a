<?xml version="1.0" encoding="UTF-8"?>
<!-- Masks secrets in messages, context data and errors before a line reaches the console. -->
<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%d{HH:mm:ss.SSS} %-5p %c{1} %m %X%n"/>
    </Console>
    <Rewrite name="redacted">
      <AppenderRef ref="console"/>
      <!-- Masks the values of these keys, at any depth and in any letter case. * stands for any characters. -->
      <RedactionRewritePolicy keys="*password*, *secret, *token, *apiKey, *api?key, *authorization, *cookie">
        <!-- Masks secrets inside strings: bearer tokens, JSON web tokens, and all but the last four digits of card numbers. -->
        <Mask regex="\b(Bearer) +[\w.~+/-]{8,}=*" replacement="$1 [REDACTED]"/>
        <Mask regex="(?&lt;![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]*"/>
        <Mask regex="\b[3-6]\d{3}[ -]?\d{4}[ -]?\d{4}[ -]?(\d{4})\b" replacement="**** $1"/>
      </RedactionRewritePolicy>
    </Rewrite>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <!-- A logger that refers to "console" directly would bypass the masking. -->
      <AppenderRef ref="redacted"/>
    </Root>
  </Loggers>
</Configuration>
