import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, MarkerManager, ThreadContext } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';

it('gives the same result with spaces around every value but the pattern', async () => {
  const folder = scratch();
  const xml = `<Configuration status="warn">
    <Properties><Property name="folder">${folder}</Property></Properties>
    <DynamicThresholdFilter key="user" defaultThreshold="ERROR" onMatch="ACCEPT" onMismatch="NEUTRAL">
      <KeyValuePair key="ada" value="DEBUG"/>
    </DynamicThresholdFilter>
    <Appenders>
      <RollingFile name="file" fileName="\${folder}/a.log" filePattern="\${folder}/a-%i.log.gz" append="true">
        <MarkerFilter marker="AUDIT"/>
        <PatternLayout pattern='%m %n' charset="UTF-8"/>
        <SizeBasedTriggeringPolicy size="1"/>
        <DefaultRolloverStrategy max="3" fileIndex="min"/>
      </RollingFile>
    </Appenders>
    <Loggers>
      <Logger name="com.acme" level="info" additivity="false"><AppenderRef ref="file"/></Logger>
      <Root level="off"/>
    </Loggers>
  </Configuration>`;
  const { status } = configure(xml.replace(/="([^"]*)"/g, '=" $1 "'));
  const [log, audit] = [getLogger('com.acme.orders'), MarkerManager.getMarker('AUDIT')];
  log.info(audit, 'first');
  ThreadContext.run({ user: 'ada' }, () => log.debug(audit, 'second'));
  await LogManager.shutdown();
  expect(status).toEqual([]);
  expect(fs.readdirSync(folder).sort()).toEqual(['a-1.log.gz', 'a.log', 'node_modules']);
  expect(fs.readFileSync(path.join(folder, 'a.log'), 'utf8')).toBe('second \n');
});
