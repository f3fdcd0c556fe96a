<Configuration>
  <Appenders>
    <Console name="csv"><CsvLogEventLayout/></Console>
    <Console name="line"><PatternLayout pattern="%c %L%n"/></Console>
    <Console name="nested"><PatternLayout pattern="%c %notEmpty{%L}%n"/></Console>
    <Console name="filtered"><ThresholdFilter level="error"/><PatternLayout pattern="%c %L%n"/></Console>
    <Rewrite name="rewrite"><AppenderRef ref="line"/></Rewrite>
    <Failover name="failover" primary="line"><Failovers><AppenderRef ref="nested"/></Failovers></Failover>
    <Routing name="routing"><Routes pattern="a"><Route ref="line"/></Routes></Routing>
    <File name="a" fileName="a.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="b" fileName="b.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="c" fileName="c.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
    <File name="d" fileName="d.log"><PatternLayout pattern="%c %L%n"/></File>
    <Async name="async"><AppenderRef ref="a"/></Async>
    <Async name="asyncLocation" includeLocation="true"><AppenderRef ref="b"/></Async>
    <Async name="asyncNested" includeLocation="true"><AppenderRef ref="c"/></Async>
    <Async name="asyncAfter"><AppenderRef ref="d"/></Async>
    <File name="async-1" fileName="async-1.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="async-2" fileName="async-2.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
    <File name="async-3" fileName="async-3.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="async-4" fileName="async-4.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
    <File name="async-5" fileName="async-5.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="async-6" fileName="async-6.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
    <File name="async-7" fileName="async-7.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="async-8" fileName="async-8.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
  </Appenders>
  <Loggers>
    <Logger name="beside.child" includeLocation="true"/>
    <Logger name="beside" includeLocation="false"><AppenderRef ref="csv"/><AppenderRef ref="line"/></Logger>
    <Logger name="besideFiltered.child" includeLocation="true"/>
    <Logger name="besideFiltered" includeLocation="false"><AppenderRef ref="csv"/><AppenderRef ref="filtered"/></Logger>
    <Logger name="rewrite.child" includeLocation="true"/>
    <Logger name="rewrite" includeLocation="false"><AppenderRef ref="rewrite"/></Logger>
    <Logger name="failover.child" includeLocation="true"/>
    <Logger name="failover" includeLocation="false"><AppenderRef ref="failover"/></Logger>
    <Logger name="routing.child" includeLocation="true"/>
    <Logger name="routing" includeLocation="false"><AppenderRef ref="routing"/></Logger>
    <Logger name="asyncLocation.child" includeLocation="true"/>
    <Logger name="asyncLocation" includeLocation="false"><AppenderRef ref="asyncLocation"/></Logger>
    <Logger name="asyncNested.child" includeLocation="true"/>
    <Logger name="asyncNested" includeLocation="false"><AppenderRef ref="asyncNested"/></Logger>
    <Logger name="async.child" includeLocation="true"/>
    <Logger name="async" includeLocation="false"><AppenderRef ref="async"/></Logger>
    <Logger name="read.child"><AppenderRef ref="nested"/></Logger>
    <Logger name="read" includeLocation="false"><AppenderRef ref="csv"/></Logger>
    <Logger name="middle.off.child"/>
    <Logger name="middle.off" includeLocation="false"><AppenderRef ref="csv"/></Logger>
    <Logger name="middle"><AppenderRef ref="nested"/></Logger>
    <Logger name="top.off.child"/>
    <Logger name="top.off" includeLocation="false"><AppenderRef ref="csv"/></Logger>
    <Logger name="top"><AppenderRef ref="line"/></Logger>
    <Logger name="cut.off.child"/>
    <Logger name="cut.off" includeLocation="false" additivity="false"><AppenderRef ref="csv"/></Logger>
    <Logger name="cut"><AppenderRef ref="line"/></Logger>
    <Logger name="order"><AppenderRef ref="asyncAfter"/><AppenderRef ref="nested"/></Logger>
    <Logger name="async-1.child"/>
    <AsyncLogger name="async-1"><AppenderRef ref="async-1"/></AsyncLogger>
    <Logger name="async-2.child"/>
    <AsyncLogger name="async-2"><AppenderRef ref="async-2"/></AsyncLogger>
    <AsyncLogger name="async-3.child" includeLocation="true"/>
    <AsyncLogger name="async-3"><AppenderRef ref="async-3"/></AsyncLogger>
    <AsyncLogger name="async-4.child" includeLocation="true"/>
    <AsyncLogger name="async-4"><AppenderRef ref="async-4"/></AsyncLogger>
    <AsyncLogger name="async-5.child" includeLocation="true"/>
    <Logger name="async-5" includeLocation="false"><AppenderRef ref="async-5"/></Logger>
    <AsyncLogger name="async-6.child" includeLocation="true"/>
    <Logger name="async-6" includeLocation="false"><AppenderRef ref="async-6"/></Logger>
    <AsyncLogger name="async-7.child"/>
    <Logger name="async-7"><AppenderRef ref="async-7"/></Logger>
    <AsyncLogger name="async-8.child"/>
    <Logger name="async-8"><AppenderRef ref="async-8"/></Logger>
    <Root level="info"/>
  </Loggers>
</Configuration>
