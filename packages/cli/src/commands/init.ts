import { discover } from '@decaflog/decaflog/tooling';
import fs from 'node:fs';
import path from 'node:path';
import { stdout } from '../output/terminal';
import { showFile } from '../output/text';
import { defineCommand, Exit, UsageError } from './command';

const starter = (schema: string): string => `<?xml version="1.0" encoding="UTF-8"?>
<!-- Changes take effect within 30 seconds. Try them first with "npx decaflog check" and "npx decaflog explain". -->
<Configuration monitorInterval="30"
               xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
               xsi:noNamespaceSchemaLocation="${schema}">
  <Properties>
    <Property name="dir">\${env:LOG_DIR:-logs}</Property>
    <!-- A variable that is set and empty gets no default, and would put the log at /app.log. -->
    <EnvironmentArbiter propertyName="LOG_DIR" propertyValue="">
      <Property name="dir">logs</Property>
    </EnvironmentArbiter>
  </Properties>

  <Appenders>
    <!-- Coloured on a terminal and plain in a pipe. A debugger's console shows the lines too. -->
    <Console name="console" debugConsole="true">
      <PrettyLayout/>
    </Console>

    <!-- A new file each day or at 100 MB, compressed, and kept for 30 days. -->
    <RollingFile name="file" fileName="\${dir}/app.log" filePattern="\${dir}/app-%d{yyyy-MM-dd}-%i.log.gz">
      <!-- For JSON lines, put <JsonTemplateLayout/> in its place. -->
      <PatternLayout pattern="%d %-5p %c - %m%notEmpty{ %X}%n"/>
      <Policies>
        <TimeBasedTriggeringPolicy/>
        <SizeBasedTriggeringPolicy size="100 MB"/>
      </Policies>
      <!-- Without nomax, only 7 archives a day would be kept. -->
      <DefaultRolloverStrategy fileIndex="nomax">
        <Delete basePath="\${dir}">
          <IfFileName glob="app-*.log.gz"/>
          <IfLastModified age="30d"/>
        </Delete>
      </DefaultRolloverStrategy>
    </RollingFile>
  </Appenders>

  <Loggers>
    <!-- More detail from one part: <Logger name="orders" level="DEBUG"/> -->
    <Root level="\${env:LOG_LEVEL:-INFO}">
      <AppenderRef ref="console"/>
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
`;

/** This code uses only single quotes, so every common shell accepts it inside double quotes. */
const FIRST_CALL = `require('decaflog').getLogger('app').info({ orderId: 7 }, 'Hello')`;

function printNextStep(setting: string): void {
  const code = (line: string): string => `  ${stdout.paint(line, 'cyan')}`;
  const lines = [
    '',
    'Try it:',
    code(`${setting}node -e "${FIRST_CALL}"`),
    '',
    'Then, in your code:',
    code(`import { getLogger } from 'decaflog';`),
    code(`const log = getLogger('app');`),
    code(`log.info({ orderId: 7 }, 'Hello');`),
    '',
    'Each line also goes to logs/app.log, so keep logs/ out of version control.',
  ];
  stdout.print(lines.join('\n'));
}

/** Quotes a word for a POSIX shell, if it needs quoting. */
const shellWord = (word: string): string => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

export const init = defineCommand({
  name: 'init',
  summary: 'Writes a starter log4j2.xml',
  operands: '[FILE]',
  details: `It logs to the console and to a rolling file. FILE is ./log4j2.xml unless given.
Exits with 0, with 1 if the file exists or cannot be written, and with 2 for invalid arguments.`,
  options: {},
  examples: ['', 'config/log4j2.xml'],
  run([file = 'log4j2.xml']) {
    if (!/\.xml$/i.test(file)) throw new UsageError('the starter is XML, so FILE must end in .xml');
    const folder = path.dirname(file);
    const schema = path
      .relative(folder, 'node_modules/decaflog/dist/log4j2.xsd')
      .split(path.sep)
      .map(encodeURIComponent);
    const [before] = discover();
    fs.mkdirSync(folder, { recursive: true });
    try {
      fs.writeFileSync(file, starter(schema.join('/')), { flag: 'wx' });
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'EEXIST') throw thrown;
      throw new Error(`${file} exists, and is left as it is`, { cause: thrown });
    }
    stdout.print(`Wrote ${file}.`);
    const isFound = discover().some((found) => path.resolve(found) === path.resolve(file));
    if (!isFound) stdout.print(`A service reads it only with LOG4J_CONFIGURATION_FILE=${file}.`);
    else if (before && fs.existsSync(before)) stdout.print(`A service now reads it in place of ${showFile(before)}.`);
    // Windows shells have no common syntax for setting a variable, so the suggested command omits it there.
    printNextStep(isFound || process.platform === 'win32' ? '' : `LOG4J_CONFIGURATION_FILE=${shellWord(file)} `);
    return Exit.done;
  },
});
