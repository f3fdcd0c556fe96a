// Reproduces each symptom of docs/troubleshooting.md, and checks that the messages on the page are the real ones.
import { runNode } from '../test-support/child';
import { codeBlocksBySection } from '../test-support/markdown';
import { ROOT, scratch } from '../test-support/scratch';
import path from 'node:path';

interface Reproduction {
  readonly files: Record<string, string>;
  /** Node's arguments. */
  readonly args: string[];
}

const LAYOUT = '<PatternLayout pattern="%p %m%n"/>';
const CONSOLE = `<Console name="out">${LAYOUT}</Console>`;

const configuration = (appenders = CONSOLE, loggers = '') => ({
  'log4j2.xml': `<Configuration>
  <Appenders>
    ${appenders}
  </Appenders>
  <Loggers>
    ${loggers}<Root level="INFO"><AppenderRef ref="out"/></Root>
  </Loggers>
</Configuration>`,
});

const program = (code: string) => [
  '-e',
  `const { getLogger, LogManager } = require('decaflog'); const log = getLogger('shop'); ${code}`,
];
const command = (...args: string[]) => [path.join(ROOT, 'dist/cli.cjs'), ...args];
const LOG_ONE_LINE = program(`log.info('Order placed')`);
const CHECK = command('check');

const REPRODUCTIONS: Record<string, Reproduction[]> = {
  'Only errors are printed': [
    { files: {}, args: LOG_ONE_LINE },
    { files: configuration('<Console name="out">'), args: LOG_ONE_LINE },
  ],
  'Some lines are missing': [
    { files: configuration(), args: command('explain', '--logger', 'shop', '--level', 'DEBUG') },
  ],
  "A logger's level has no effect": [
    { files: configuration(CONSOLE, '<Logger name="shop.*" level="DEBUG"/>'), args: LOG_ONE_LINE },
  ],
  'Every line appears twice': [
    { files: configuration(CONSOLE, '<Logger name="shop"><AppenderRef ref="out"/></Logger>'), args: CHECK },
  ],
  'Fields are not printed': [{ files: configuration(), args: program(`log.info('Order placed', { orderId: 7 })`) }],
  'An argument is not printed': [{ files: configuration(), args: program(`log.info('Order {} placed', 7, 8)`) }],
  'An appender writes nothing': [
    { files: configuration('<Consol name="out"/>'), args: LOG_ONE_LINE },
    { files: configuration('<JDBC name="out"/>'), args: LOG_ONE_LINE },
  ],
  'The log file cannot be written': [
    {
      files: { ...configuration('<File name="out" fileName="logs/app.log"/>'), 'logs/app.log/other': '' },
      args: LOG_ONE_LINE,
    },
  ],
  'The log file is in the wrong place': [
    { files: configuration('<File name="out" fileName="${env:LOG_DIR}/app.log"/>'), args: CHECK },
  ],
  'Old archives are never deleted': [
    {
      files: configuration(`<RollingFile name="out" fileName="logs/app.log" filePattern="logs/app-%i.log.gz">
        <SizeBasedTriggeringPolicy/>
        <DefaultRolloverStrategy>
          <Delete basePath="logs"><IfFileName glob="app-*.log"/></Delete>
        </DefaultRolloverStrategy>
      </RollingFile>`),
      args: CHECK,
    },
  ],
  'A RegexFilter never matches': [
    { files: configuration('<Console name="out"><RegexFilter regex="health"/></Console>'), args: CHECK },
  ],
  'Every message says "withheld"': [
    {
      files: configuration(`<Rewrite name="out"><RedactionRewritePolicy keys=""/><AppenderRef ref="console"/></Rewrite>
        <Console name="console">${LAYOUT}</Console>`),
      args: LOG_ONE_LINE,
    },
  ],
  'The last lines are missing': [
    { files: configuration(), args: program(`LogManager.shutdown().then(() => log.info('Goodbye'))`) },
  ],
};

/** The lines of stderr and stdout, as if the project were in /app. */
async function outputOf({ files, args }: Reproduction): Promise<string[]> {
  const folder = scratch(files);
  const { stdout, stderr } = await runNode(folder, args, { env: { FORCE_COLOR: '0', LOG_DIR: undefined } });
  return (stderr + stdout).replaceAll(folder, '/app').split(/\r?\n/);
}

const symptoms = [...codeBlocksBySection('docs/troubleshooting.md')].filter(([, blocks]) => blocks.length > 0);

test('every symptom that quotes a message is reproduced', () => {
  expect(Object.keys(REPRODUCTIONS)).toEqual(symptoms.map(([title]) => title));
});

test.each(symptoms)('%s', async (title, blocks) => {
  const printed = (await Promise.all(REPRODUCTIONS[title]!.map(outputOf))).flat();
  for (const quoted of blocks.flatMap(({ code }) => code.trimEnd().split('\n'))) expect(printed).toContain(quoted);
});

test('PrettyLayout has no colours in a pipe, unless FORCE_COLOR is set', async () => {
  const folder = scratch(configuration('<Console name="out"><PrettyLayout/></Console>'));
  const hasColours = async (FORCE_COLOR?: string) =>
    (await runNode(folder, LOG_ONE_LINE, { env: { FORCE_COLOR } })).stdout.includes('\x1b[');
  expect([await hasColours(), await hasColours('1')]).toEqual([false, true]);
});
