import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

const XML = `<Configuration>
  <RegexFilter regex=".*(?i:secret).*" onMatch="DENY" onMismatch="NEUTRAL"/>
  <Appenders>
    <Console name="json">
      <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
        <Script language="groovy">return logEvent.message.formattedMessage.endsWith('2 placed')</Script>
      </ScriptFilter>
      <JsonTemplateLayout/>
    </Console>
    <RollingFile name="text" fileName="app.log" filePattern="app-%i.log.gz">
      <PatternLayout pattern="%d{yyyy}{Europe/Paris} %p %c{1.} %F:%L %replace{%m}{\\d}{#} %X%n"/>
      <SizeBasedTriggeringPolicy size="1"/>
    </RollingFile>
  </Appenders>
  <Loggers><Root level="INFO"><AppenderRef ref="json"/><AppenderRef ref="text"/></Root></Loggers>
</Configuration>`;

const MAIN = `const log = require('decaflog').getLogger('com.acme.Orders');
for (const id of [1, 'SECRET', 2]) log.info({ id }, 'Order {} placed', id);
require('node:assert').throws(() => eval('1'), EvalError);`;

test('patterns, JSON, Groovy, regular expressions and rolling work where code may not be generated', async () => {
  const folder = scratch({ 'log4j2.xml': XML, 'main.js': MAIN });
  const { stdout, ...end } = await runNode(folder, ['--disallow-code-generation-from-strings', 'main.js']);
  expect(end).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject({ message: 'Order 2 placed', id: 2 });
  const read = (file: string) => fs.readFileSync(path.join(folder, file));
  for (const text of [gunzipSync(read('app-1.log.gz')), read('app.log')])
    expect(`${text}`).toMatch(/^\d{4} INFO c\.a\.Orders main\.js:2 Order # placed \{id=\d\}\r?\n$/);
});
