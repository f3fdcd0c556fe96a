<Configuration>
  <Appenders>
    <Console name="a0"><PatternLayout pattern="0 %replace{%m}{pin=\d+}{***}%n"/></Console>
    <Console name="a1"><PatternLayout pattern="1 %replace{%m %ex}{pin=\d+}{***}%n"/></Console>
    <Console name="a2"><PatternLayout pattern="2 %replace{%m}{pin=\d+}{***} %ex{short.message}%n"/></Console>
    <Console name="a3"><PatternLayout pattern="3 %replace{%m}{pin=\d+}{***}%ex{none}%n"/></Console>
    <Console name="a4"><PatternLayout pattern="4 %highlight{%replace{%m%n%ex}{pin=\d+}{***}}{disableAnsi=true}"/></Console>
    <Console name="a5"><PatternLayout pattern="5 %replace{%m}{pin=\d+}{***} %ex{short.className}%n"/></Console>
  </Appenders>
  <Loggers>
    <Root level="INFO"><AppenderRef ref="a0"/><AppenderRef ref="a1"/><AppenderRef ref="a2"/><AppenderRef ref="a3"/><AppenderRef ref="a4"/><AppenderRef ref="a5"/></Root>
  </Loggers>
</Configuration>
