<Configuration>
  <Properties>
    <Property name="escaped">a:\-b</Property>
    <Property name="both">a:\-b:-c</Property>
    <Property name="plain">p</Property>
    <Property name="dflt">p:-q</Property>
  </Properties>
  <Appenders>
    <Console name="out">
      <JsonLayout compact="true" eventEol="true">
        <KeyValuePair key="load0" value="${lower:${nope:\-X}}"/>
        <KeyValuePair key="event0" value="$${lower:${nope:\-X}}"/>
        <KeyValuePair key="load1" value="${upper:${escaped}}"/>
        <KeyValuePair key="event1" value="$${upper:${escaped}}"/>
        <KeyValuePair key="load2" value="${upper:a:\-b:\-c}"/>
        <KeyValuePair key="event2" value="$${upper:a:\-b:\-c}"/>
        <KeyValuePair key="load3" value="${upper:${escaped}:-d}"/>
        <KeyValuePair key="event3" value="$${upper:${escaped}:-d}"/>
        <KeyValuePair key="load4" value="${upper:${escaped}:\-c}"/>
        <KeyValuePair key="event4" value="$${upper:${escaped}:\-c}"/>
        <KeyValuePair key="load5" value="${nope:${escaped}:-d}"/>
        <KeyValuePair key="event5" value="$${nope:${escaped}:-d}"/>
        <KeyValuePair key="load6" value="${nope:${both}}"/>
        <KeyValuePair key="event6" value="$${nope:${both}}"/>
        <KeyValuePair key="load7" value="${upper:${both}}"/>
        <KeyValuePair key="event7" value="$${upper:${both}}"/>
        <KeyValuePair key="load8" value="${upper:${env:V}}"/>
        <KeyValuePair key="event8" value="$${upper:${env:V}}"/>
        <KeyValuePair key="load9" value="${upper:${plain}:\-c}"/>
        <KeyValuePair key="event9" value="$${upper:${plain}:\-c}"/>
        <KeyValuePair key="load10" value="${upper:a:\-${dflt}}"/>
        <KeyValuePair key="event10" value="$${upper:a:\-${dflt}}"/>
        <KeyValuePair key="load11" value="${upper:${nope:\-X:-y}}"/>
        <KeyValuePair key="event11" value="$${upper:${nope:\-X:-y}}"/>
        <KeyValuePair key="load12" value="${nope:\-X}"/>
        <KeyValuePair key="event12" value="$${nope:\-X}"/>
      </JsonLayout>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO"><AppenderRef ref="out"/></Root>
  </Loggers>
</Configuration>
