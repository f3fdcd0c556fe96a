<Loggers>
  <Logger name="first" level="debug"/>
  <Logger name="second" level="debug"/>
</Loggers>
