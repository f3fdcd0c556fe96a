<?xml version="1.0" encoding="UTF-8"?>
<!-- Paths and globs use the system's own separator, so on Windows they have backslashes. -->
<Configuration>
  <Properties>
    <Property name="logs">${sys:log.dir}${sys:file.separator}</Property>
  </Properties>
  <Appenders>
    <File name="text" fileName="${logs}text.log">
      <PatternLayout pattern="%p %c %F %replace{%m}{\d{16}}{****} %X%n"/>
    </File>
    <File name="json" fileName="${logs}json.log" immediateFlush="false">
      <JsonTemplateLayout/>
    </File>
    <RollingFile name="gzip" fileName="${logs}gzip.log" filePattern="${logs}gzip/%d{yyyy}-%i.log.gz">
      <SizeBasedTriggeringPolicy size="100KB"/>
      <DefaultRolloverStrategy fileIndex="nomax"/>
    </RollingFile>
    <RollingFile name="window" fileName="${logs}window.log" filePattern="${logs}window/%i.log">
      <SizeBasedTriggeringPolicy size="10KB"/>
      <DefaultRolloverStrategy max="3"/>
    </RollingFile>
    <RollingFile name="direct" filePattern="${logs}direct/%i.log.gz">
      <SizeBasedTriggeringPolicy size="100KB"/>
    </RollingFile>
    <RollingFile name="restart" fileName="${logs}restart.log" filePattern="${logs}restart/%i.log">
      <OnStartupTriggeringPolicy/>
    </RollingFile>
    <RollingFile name="pruned" fileName="${logs}pruned.log" filePattern="${logs}pruned${sys:file.separator}%i.log.zip">
      <SizeBasedTriggeringPolicy size="50KB"/>
      <DefaultRolloverStrategy fileIndex="nomax">
        <Delete basePath="${sys:log.dir}" maxDepth="2">
          <IfFileName glob="pruned${sys:glob.separator}*.zip">
            <IfAccumulatedFileCount exceeds="2"/>
          </IfFileName>
        </Delete>
        <Delete basePath="${sys:log.dir}" maxDepth="2">
          <IfFileName glob="old/*.log"/>
          <IfLastModified age="30d"/>
        </Delete>
      </DefaultRolloverStrategy>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Logger name="lines" additivity="false">
      <AppenderRef ref="gzip"/>
      <AppenderRef ref="window"/>
      <AppenderRef ref="direct"/>
      <AppenderRef ref="restart"/>
      <AppenderRef ref="pruned"/>
    </Logger>
    <Root level="info">
      <AppenderRef ref="text"/>
      <AppenderRef ref="json"/>
    </Root>
  </Loggers>
</Configuration>
