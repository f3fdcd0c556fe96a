<Configuration>
  <Appenders>
    <File name="gelf" fileName="gelf.log">
      <GelfLayout compressionType="OFF" includeNewLineDelimiter="true" header="top %p ${sys:user.home}&#10;" footer="end&#10;"/>
    </File>
    <File name="bsd" fileName="bsd.log">
      <SyslogLayout newLine="true" header="top %p ${sys:user.home}&#10;" footer="end&#10;"/>
    </File>
    <File name="rfc" fileName="rfc.log">
      <Rfc5424Layout appName="shop" newLine="true" header="top %p ${sys:user.home}&#10;" footer="end&#10;"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="trace">
      <AppenderRef ref="gelf"/>
      <AppenderRef ref="bsd"/>
      <AppenderRef ref="rfc"/>
    </Root>
  </Loggers>
</Configuration>
