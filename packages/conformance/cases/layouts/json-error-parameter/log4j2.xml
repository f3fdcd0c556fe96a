<Configuration>
  <Appenders>
    <File name="json" fileName="json.log"><JsonTemplateLayout eventTemplate='{"all":{"$resolver":"messageParameter"},"strings":{"$resolver":"messageParameter","stringified":true},"second":{"$resolver":"messageParameter","index":1},"secondString":{"$resolver":"messageParameter","index":1,"stringified":true},"message":{"$resolver":"message"}}'/></File>
    <File name="cut" fileName="cut.log"><JsonTemplateLayout eventTemplate='{"all":{"$resolver":"messageParameter"}}' maxStringLength="12"/></File>
    <File name="csv" fileName="csv.log"><CsvParameterLayout/></File>
  </Appenders>
  <Loggers>
    <Root level="info"><AppenderRef ref="json"/><AppenderRef ref="cut"/><AppenderRef ref="csv"/></Root>
  </Loggers>
</Configuration>
