<Configuration>
  <Appenders>
    <TerminalConsole name="out"><PatternLayout pattern="%highlightError{[%p] %minecraftFormatting{%m}%n%xEx}" header="unseen%n" footer="unseen%n" charset="US-ASCII"/></TerminalConsole>
    <TerminalConsole name="bare" ignoreExceptions="false"><ThresholdFilter level="error"/></TerminalConsole>
    <File name="strip" fileName="strip.log">
      <PatternLayout pattern="%minecraftFormatting{%m%ex{short.message}}{strip}|%highlightError{%m}%n" disableAnsi="true"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="trace">
      <AppenderRef ref="out"/>
      <AppenderRef ref="bare"/>
      <AppenderRef ref="strip"/>
    </Root>
  </Loggers>
</Configuration>
