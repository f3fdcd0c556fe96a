<Configuration>
  <Appenders>
    <File name="server" fileName="server.log">
      <ECSJsonLayout dataset="elasticsearch.server"/>
    </File>
    <File name="bare" fileName="bare.log">
      <ECSJsonLayout charset="US-ASCII" header="unseen" footer="unseen"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="trace">
      <AppenderRef ref="server"/>
      <AppenderRef ref="bare"/>
    </Root>
  </Loggers>
</Configuration>
