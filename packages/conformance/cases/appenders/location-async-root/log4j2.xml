<Configuration>
  <Appenders>
    <File name="nested" fileName="nested.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
    <File name="line" fileName="line.log"><PatternLayout pattern="%c %L%n"/></File>
  </Appenders>
  <Loggers>
    <Logger name="plain"/>
    <Logger name="declared"><AppenderRef ref="line"/></Logger>
    <AsyncRoot level="info"><AppenderRef ref="nested"/></AsyncRoot>
  </Loggers>
</Configuration>
