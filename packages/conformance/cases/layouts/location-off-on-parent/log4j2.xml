<Configuration>
  <Appenders>
    <File name="cls" fileName="cls.log"><PatternLayout pattern="%c %C%n"/></File>
    <File name="method" fileName="method.log"><PatternLayout pattern="%c %M%n"/></File>
    <File name="file" fileName="file.log"><PatternLayout pattern="%c %F%n"/></File>
    <File name="line" fileName="line.log"><PatternLayout pattern="%c %L%n"/></File>
    <File name="location" fileName="location.log"><PatternLayout pattern="%c %l%n"/></File>
    <File name="padded" fileName="padded.log"><PatternLayout pattern="%c %5L%n"/></File>
    <File name="highlight" fileName="highlight.log"><PatternLayout pattern="%c %highlight{%L}%n"/></File>
    <File name="style" fileName="style.log"><PatternLayout pattern="%c %style{%L}{red}%n"/></File>
    <File name="red" fileName="red.log"><PatternLayout pattern="%c %red{%L}%n"/></File>
    <File name="notEmpty" fileName="notEmpty.log"><PatternLayout pattern="%c %notEmpty{%L}%n"/></File>
    <File name="replace" fileName="replace.log"><PatternLayout pattern="%c %replace{%L}{x}{y}%n"/></File>
    <File name="encode" fileName="encode.log"><PatternLayout pattern="%c %enc{%L}%n"/></File>
    <File name="maxLen" fileName="maxLen.log"><PatternLayout pattern="%c %maxLen{%L}{9}%n"/></File>
    <File name="equals" fileName="equals.log"><PatternLayout pattern="%c %equals{%L}{x}{y}%n"/></File>
    <File name="quiet" fileName="quiet.log"><PatternLayout pattern="%c %L%n" alwaysWriteExceptions="false"/></File>
    <File name="replaced" fileName="replaced.log"><PatternLayout pattern="%c %L%n"><Replace regex="x" replacement="y"/></PatternLayout></File>
    <File name="levelSelector" fileName="levelSelector.log"><PatternLayout><LevelPatternSelector><PatternMatch key="INFO" pattern="%c %L%n"/></LevelPatternSelector></PatternLayout></File>
    <File name="selectorDefault" fileName="selectorDefault.log"><PatternLayout><MarkerPatternSelector defaultPattern="%c %L%n"><PatternMatch key="A" pattern="%c%n"/></MarkerPatternSelector></PatternLayout></File>
    <File name="selectorOther" fileName="selectorOther.log"><PatternLayout><MarkerPatternSelector defaultPattern="%c %notEmpty{%L}%n"><PatternMatch key="A" pattern="%L%n"/></MarkerPatternSelector></PatternLayout></File>
    <File name="csv" fileName="csv.log"><CsvLogEventLayout/></File>
    <File name="html" fileName="html.log"><HtmlLayout locationInfo="true"/></File>
    <File name="json" fileName="json.log"><JsonLayout locationInfo="true" compact="true" eventEol="true"/></File>
    <File name="xml" fileName="xml.log"><XmlLayout locationInfo="true"/></File>
    <File name="yaml" fileName="yaml.log"><YamlLayout locationInfo="true"/></File>
    <File name="gelf" fileName="gelf.log"><GelfLayout host="h" messagePattern="%L" includeNewLineDelimiter="true"/></File>
    <File name="rfc5424" fileName="rfc5424.log"><Rfc5424Layout appName="a" newLine="true"><LoggerFields><KeyValuePair key="line" value="%L"/></LoggerFields></Rfc5424Layout></File>
    <File name="template" fileName="template.log"><JsonTemplateLayout eventTemplate='{"line":{"$resolver":"source","field":"lineNumber"}}' locationInfoEnabled="true"/></File>
    <File name="templatePattern" fileName="templatePattern.log"><JsonTemplateLayout eventTemplate='{"line":{"$resolver":"pattern","pattern":"%L"}}'/></File>
    <File name="templatePatternEnabled" fileName="templatePatternEnabled.log"><JsonTemplateLayout eventTemplate='{"line":{"$resolver":"pattern","pattern":"%L"}}' locationInfoEnabled="true"/></File>
    <File name="ecs" fileName="ecs.log"><EcsLayout includeOrigin="true"/></File>
  </Appenders>
  <Loggers>
    <Logger name="cls.child" includeLocation="true"/>
    <Logger name="cls" includeLocation="false"><AppenderRef ref="cls"/></Logger>
    <Logger name="method.child" includeLocation="true"/>
    <Logger name="method" includeLocation="false"><AppenderRef ref="method"/></Logger>
    <Logger name="file.child" includeLocation="true"/>
    <Logger name="file" includeLocation="false"><AppenderRef ref="file"/></Logger>
    <Logger name="line.child" includeLocation="true"/>
    <Logger name="line" includeLocation="false"><AppenderRef ref="line"/></Logger>
    <Logger name="location.child" includeLocation="true"/>
    <Logger name="location" includeLocation="false"><AppenderRef ref="location"/></Logger>
    <Logger name="padded.child" includeLocation="true"/>
    <Logger name="padded" includeLocation="false"><AppenderRef ref="padded"/></Logger>
    <Logger name="highlight.child" includeLocation="true"/>
    <Logger name="highlight" includeLocation="false"><AppenderRef ref="highlight"/></Logger>
    <Logger name="style.child" includeLocation="true"/>
    <Logger name="style" includeLocation="false"><AppenderRef ref="style"/></Logger>
    <Logger name="red.child" includeLocation="true"/>
    <Logger name="red" includeLocation="false"><AppenderRef ref="red"/></Logger>
    <Logger name="notEmpty.child" includeLocation="true"/>
    <Logger name="notEmpty" includeLocation="false"><AppenderRef ref="notEmpty"/></Logger>
    <Logger name="replace.child" includeLocation="true"/>
    <Logger name="replace" includeLocation="false"><AppenderRef ref="replace"/></Logger>
    <Logger name="encode.child" includeLocation="true"/>
    <Logger name="encode" includeLocation="false"><AppenderRef ref="encode"/></Logger>
    <Logger name="maxLen.child" includeLocation="true"/>
    <Logger name="maxLen" includeLocation="false"><AppenderRef ref="maxLen"/></Logger>
    <Logger name="equals.child" includeLocation="true"/>
    <Logger name="equals" includeLocation="false"><AppenderRef ref="equals"/></Logger>
    <Logger name="quiet.child" includeLocation="true"/>
    <Logger name="quiet" includeLocation="false"><AppenderRef ref="quiet"/></Logger>
    <Logger name="replaced.child" includeLocation="true"/>
    <Logger name="replaced" includeLocation="false"><AppenderRef ref="replaced"/></Logger>
    <Logger name="levelSelector.child" includeLocation="true"/>
    <Logger name="levelSelector" includeLocation="false"><AppenderRef ref="levelSelector"/></Logger>
    <Logger name="selectorDefault.child" includeLocation="true"/>
    <Logger name="selectorDefault" includeLocation="false"><AppenderRef ref="selectorDefault"/></Logger>
    <Logger name="selectorOther.child" includeLocation="true"/>
    <Logger name="selectorOther" includeLocation="false"><AppenderRef ref="selectorOther"/></Logger>
    <Logger name="csv.child" includeLocation="true"/>
    <Logger name="csv" includeLocation="false"><AppenderRef ref="csv"/></Logger>
    <Logger name="html.child" includeLocation="true"/>
    <Logger name="html" includeLocation="false"><AppenderRef ref="html"/></Logger>
    <Logger name="json.child" includeLocation="true"/>
    <Logger name="json" includeLocation="false"><AppenderRef ref="json"/></Logger>
    <Logger name="xml.child" includeLocation="true"/>
    <Logger name="xml" includeLocation="false"><AppenderRef ref="xml"/></Logger>
    <Logger name="yaml.child" includeLocation="true"/>
    <Logger name="yaml" includeLocation="false"><AppenderRef ref="yaml"/></Logger>
    <Logger name="gelf.child" includeLocation="true"/>
    <Logger name="gelf" includeLocation="false"><AppenderRef ref="gelf"/></Logger>
    <Logger name="rfc5424.child" includeLocation="true"/>
    <Logger name="rfc5424" includeLocation="false"><AppenderRef ref="rfc5424"/></Logger>
    <Logger name="template.child" includeLocation="true"/>
    <Logger name="template" includeLocation="false"><AppenderRef ref="template"/></Logger>
    <Logger name="templatePattern.child" includeLocation="true"/>
    <Logger name="templatePattern" includeLocation="false"><AppenderRef ref="templatePattern"/></Logger>
    <Logger name="templatePatternEnabled.child" includeLocation="true"/>
    <Logger name="templatePatternEnabled" includeLocation="false"><AppenderRef ref="templatePatternEnabled"/></Logger>
    <Logger name="ecs.child" includeLocation="true"/>
    <Logger name="ecs" includeLocation="false"><AppenderRef ref="ecs"/></Logger>
    <Root level="info"/>
  </Loggers>
</Configuration>
