<Configuration>
  <Appenders>
    <File name="names" fileName="names.log">
      <PatternLayout>
        <LoggerNamePatternSelector defaultPattern="default %c%n">
          <PatternMatch key=",shop.,Game" pattern="first %c%n"/>
          <PatternMatch key="shop.cart,shop, spaced" pattern="second %c%n"/>
          <PatternMatch key="Game,last," pattern="third %c%n"/>
        </LoggerNamePatternSelector>
      </PatternLayout>
    </File>
    <File name="settings" fileName="settings.log">
      <PatternLayout>
        <LoggerNamePatternSelector defaultPattern="%highlight{%p}%n" alwaysWriteExceptions="false" disableAnsi="true">
          <PatternMatch key="trailing," pattern="%style{%c}{red}%n"/>
        </LoggerNamePatternSelector>
      </PatternLayout>
    </File>
    <File name="console" fileName="console.log">
      <PatternLayout>
        <LoggerNamePatternSelector defaultPattern="%highlight{%p}%n" noConsoleNoAnsi="true">
        </LoggerNamePatternSelector>
      </PatternLayout>
    </File>
  </Appenders>
  <Loggers>
    <Root level="trace">
      <AppenderRef ref="names"/>
      <AppenderRef ref="settings"/>
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
