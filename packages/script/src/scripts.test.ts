import fs from 'node:fs';
import path from 'node:path';
import { getLogger, LogManager, MarkerManager, SystemProperties, ThreadContext } from 'decaflog';
import { withFilter } from '@decaflog/core/testing';
import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { compilerFor } from './languages';

const LANGUAGES = 'log4j2.Script.enableLanguages';
const log = getLogger('com.acme.orders');
const inline = (language: string, text: string): string =>
  `<ScriptFilter><Script name="s" language="${language}"><![CDATA[${text}]]></Script></ScriptFilter>`;

afterEach(() => SystemProperties.set(LANGUAGES, undefined));

test('references to script files in both languages guard one List appender', () => {
  const folder = scratch({
    'wanted.js': 'var marker = logEvent.getMarker();\nmarker != null && marker.isInstanceOf("FLOW");',
    'wanted.groovy': Buffer.from("logEvent.contextMap.user == 'zoë'", 'latin1'),
  });
  const logger = (name: string): string => `<Logger name="${name}" level="trace" additivity="false">
    <AppenderRef ref="list"><ScriptFilter onMatch="ACCEPT" onMisMatch="DENY"><ScriptRef ref="${name}"/></ScriptFilter></AppenderRef>
  </Logger>`;
  const { status, lines } = configure(`<Configuration>
    <Appenders><List name="list"><PatternLayout pattern="%c %m"/></List></Appenders>
    <Loggers>${logger('js')}${logger('groovy')}<Root/></Loggers>
    <Scripts>
      <ScriptFile name="js" language="JavaScript" path="${folder}/wanted.js" charset="UTF-8"/>
      <ScriptFile name="groovy" path="${folder}/wanted.groovy" charset="ISO-8859-1"/>
    </Scripts>
  </Configuration>`);
  for (const each of [getLogger('js'), getLogger('groovy')]) {
    each.traceEntry();
    each.info('plain');
    ThreadContext.run({ user: 'zoë' }, () => each.info('by zoë'));
  }
  expect([lines(), status]).toEqual([['js Enter', 'groovy by zoë'], []]);
});

test.each(['groovy', 'javascript', 'bsh'])('a context-wide %s script has every binding', (language) => {
  const text = `statusLogger.warn("{} {} {} {} {} {} {} {} {} {}", loggerName, logger.getName(), level, marker, message.getFormat(),
    parameters, throwable, stage, substitutor.replace('$' + "{stage}"), configuration.getName()); return true;`;
  const xml = withFilter(inline(language, text), 'context');
  const head = '<Configuration name="shop"><Properties><Property name="stage">test</Property></Properties>';
  const { status, lines } = configure(xml.replace('<Configuration>', head));
  log.info(MarkerManager.getMarker('AUDIT'), 'order {}', 7);
  expect(lines()).toEqual(['order 7']);
  expect(status).toEqual([
    expect.stringContaining('com.acme.orders com.acme.orders INFO AUDIT order {} [7] null test test shop'),
  ]);
});

test('a Groovy placeholder that is no property reaches the script', () => {
  const { status, lines } = configure(withFilter(inline('groovy', '"${logEvent.level}!" == "INFO!"')));
  log.info('kept');
  expect([lines(), status]).toEqual([['kept'], []]);
});

test.each(['groovy', 'javascript'])('a %s script that throws is a mismatch, and is reported once', (language) => {
  const { status, lines } = configure(withFilter(inline(language, '\n  true;\n  logEvent.thrown.message == "x"')));
  expect(status).toEqual([]);
  log.info('one');
  log.info('two');
  log.info('three', new Error('x'));
  expect(lines()).toEqual([expect.stringMatching(/^three/)]);
  expect(status).toEqual([expect.stringMatching(/^ERROR log4j2\.xml:4:\d+: The script "s" failed: .*null/)]);
});

test.each(['groovy', 'javascript'])('a malformed %s script is reported at load, and matches nothing', (language) => {
  const { status, lines } = configure(withFilter(inline(language, '\n  true;\n  a = = 1')));
  log.info('dropped');
  expect([lines(), status]).toEqual([[], [expect.stringMatching(/^ERROR .*"s" is malformed at log4j2\.xml:4:/)]]);
});

test.each([
  [inline('grovy', 'true'), 'did you mean "Groovy"?'],
  ['<ScriptFilter><ScriptRef ref="none"/></ScriptFilter>', 'there is no script "none"'],
  ['<ScriptFilter><ScriptFile path="none.js"/></ScriptFilter>', 'there is no file "none.js"'],
])('%s is reported', (filter, problem) => {
  expect(configure(withFilter(filter)).status[0]).toContain(problem);
});

test('the enabled languages restrict any configuration, and only they allow a remote one', () => {
  expect(() => compilerFor('groovy', true)).toThrow('from a network');
  SystemProperties.set(LANGUAGES, 'js');
  expect(compilerFor('JavaScript', true)('6 * 7')(() => undefined)).toBe(42);
  expect(configure(withFilter(inline('groovy', 'true'))).status[0]).toContain(LANGUAGES);
});

test('a watched file is loaded again, unless it has become malformed', async () => {
  const file = path.join(scratch({ 'a.groovy': 'false' }), 'a.groovy');
  const filter = `<ScriptFilter><ScriptFile path="${file}" isWatched="true"/></ScriptFilter>`;
  const { status } = configure(withFilter(filter, 'context'));
  expect(log.isInfoEnabled()).toBe(false);
  fs.writeFileSync(file, 'true');
  await until(() => log.isInfoEnabled());
  fs.writeFileSync(file, 'if (');
  await until(() => status.length > 0);
  expect([log.isInfoEnabled(), status]).toEqual([true, [expect.stringContaining('its last version stays')]]);
});

test('scripts run from the bundle where code generation is off', async () => {
  const scripts =
    inline('js', 'var a = logEvent.level; a.name() == "INFO"') + inline('groovy', 'logEvent.level == Level.INFO');
  const folder = scratch({
    'log4j2.xml': withFilter(`<Filters>${scripts}</Filters>`),
    'app.js': `const { getLogger, Configurator } = require('decaflog');
      for (const level of ['INFO', 'WARN']) getLogger('app').log(level, level);
      console.log(Configurator.getAppender('list').messages.join());`,
  });
  const { stdout, stderr } = await runNode(folder, ['--disallow-code-generation-from-strings', 'app.js']);
  expect([stdout, stderr]).toEqual(['INFO\n', '']);
});

test('a Groovy script takes turns among routes through staticVariables and a property', () => {
  const folder = scratch();
  const { status } = configure(`<Configuration><Appenders><Routing name="turns">
    <Script language="groovy">staticVariables.names = ['a', 'b']; staticVariables.count = 0</Script>
    <Routes>
      <Script language="groovy">
        int count = staticVariables.count++
        return configuration.properties['side'] = staticVariables.names[count % 2]
      </Script>
      <Route><File name="side" fileName="${folder}/\${side}.log"><PatternLayout pattern="%m"/></File></Route>
    </Routes>
  </Routing></Appenders><Loggers><Root level="info"><AppenderRef ref="turns"/></Root></Loggers></Configuration>`);
  for (const text of '123') log.info(text);
  const written = ['a', 'b'].map((name) => fs.readFileSync(path.join(folder, `${name}.log`), 'utf8'));
  expect([written, status]).toEqual([['13', '2'], []]);
});

test('a Groovy script chooses the archives to delete by the dates in their names', async () => {
  const folder = scratch({ 'old/app-20240913.log': 'Friday', 'old/app-20240914.log': 'Saturday' });
  const { status } = configure(String.raw`<Configuration><Appenders>
    <RollingFile name="app" fileName="${folder}/app.log" filePattern="${folder}/app.%i.log">
      <SizeBasedTriggeringPolicy size="1"/>
      <DefaultRolloverStrategy><Delete basePath="${folder}/old"><ScriptCondition><Script language="groovy"><![CDATA[
        import java.nio.file.*;
        def chosen = [];
        pathList.each { entry ->
          def name = basePath.relativize entry.path
          statusLogger.trace 'looking at ' + name + " in $basePath";
          def found = (~/app-(\d+)\.log/).matcher(name.toString());
          if (found.find() && entry.path.toFile().length() == entry.attributes.size()) {
            def day = Date.parse("yyyyMMdd", found.group(1)).toCalendar();
            if (day.get(Calendar.DAY_OF_WEEK) == Calendar.FRIDAY) chosen.add entry;
          }
        }
        chosen;
      ]]></Script></ScriptCondition></Delete></DefaultRolloverStrategy>
    </RollingFile>
  </Appenders><Loggers><Root level="info"><AppenderRef ref="app"/></Root></Loggers></Configuration>`);
  for (const text of ['one', 'two']) log.info(text);
  await LogManager.shutdown();
  expect([fs.readdirSync(path.join(folder, 'old')), status]).toEqual([['app-20240914.log'], []]);
});
