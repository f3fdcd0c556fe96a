<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <File name="marker" fileName="marker.log">
      <PatternLayout><MarkerPatternSelector defaultPattern="other %m%n"><PatternMatch key="SQL_UPDATE" pattern="update %marker%n"/><PatternMatch key="SQL" pattern="sql %marker%n"/><PatternMatch key="AUDIT" pattern="audit %markerSimpleName%n"/></MarkerPatternSelector><Replace regex="(?&lt;v&gt;[aeiou])" replacement="[$1]"/></PatternLayout>
    </File>
    <File name="level" fileName="level.log">
      <PatternLayout header="head%n" disableAnsi="true"><LevelPatternSelector alwaysWriteExceptions="false"><PatternMatch key="warn" pattern="%highlight{%p}%n"/></LevelPatternSelector></PatternLayout>
    </File>
    <File name="script" fileName="script.log">
      <PatternLayout><ScriptPatternSelector defaultPattern="default%n"><Script name="choose" language="groovy">logEvent.getMarker()?.getName()</Script><PatternMatch key="SQL" pattern="script %m%n"/></ScriptPatternSelector></PatternLayout>
    </File>
    <File name="empty" fileName="empty.log">
      <PatternLayout pattern="%p%n"><LevelPatternSelector defaultPattern="unused%n"/></PatternLayout>
    </File>
    <File name="third-party" fileName="third-party.log">
      <PatternLayout><AcmePatternSelector defaultPattern="%p %m%n"><PatternMatch key="com." pattern="%c%n"/></AcmePatternSelector></PatternLayout>
    </File>
    <File name="frame" fileName="frame.log">
      <PatternLayout header="[%c|%m|%t|%L|%C|$${event:Logger}]%n" footer="end%n" pattern="%m%n"><Replace regex="n" replacement=""/></PatternLayout>
    </File>
    <File name="no-pattern" fileName="no-pattern.log">
      <PatternLayout pattern=""/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="all">
      <AppenderRef ref="marker"/>
      <AppenderRef ref="level"/>
      <AppenderRef ref="script"/>
      <AppenderRef ref="empty"/>
      <AppenderRef ref="third-party"/>
      <AppenderRef ref="frame"/>
      <AppenderRef ref="no-pattern"/>
    </Root>
  </Loggers>
</Configuration>
