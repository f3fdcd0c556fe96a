import { startNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { LAYOUT, REF, xmlOf } from './fixtures/findings';
import { COMMAND, decaflog } from './fixtures/run-command';
import { RULES } from './rules/finding';

const WARNED = xmlOf({ inAppender: '\n  <PatternLayout pattern="%m"/>' });
const project = (xml: string, others = {}): string => scratch({ 'log4j2.xml': xml, ...others });

describe('the command line', () => {
  test.each(['check', 'explain', 'tree', 'init'])('%s has help with examples', async (name) => {
    const { stdout, code } = await decaflog(scratch(), `${name} --help`);
    expect([code, stdout]).toEqual([0, expect.stringMatching(new RegExp(`--plugin[^]*Examples:\n  decaflog ${name}`))]);
  });

  test.each([
    ['', 'Usage'],
    ['chekc', 'did you mean "check"?'],
    ['check --strct', 'did you mean "--strict"?'],
    ['check --format xml', 'text or json'],
    ['check --ignore week-yaer', 'did you mean "week-year"?'],
    ['check missing.xml', 'missing.xml does not exist'],
    ['check --plugin ./missing.js', 'cannot be loaded'],
    ['tree a b', 'takes one FILE'],
    ['tree --matrix --format mermaid', 'has no mermaid format'],
    ['explain', 'needs --level'],
    ['explain --level DEBG', 'did you mean "DEBUG"?'],
    ['explain --level INFO --at 2026-02-30', '--at takes a time'],
    ['explain --level INFO --context user', 'KEY=VALUE'],
  ])('"%s" is a usage error', async (call, words) => {
    expect(await decaflog(project(WARNED), call)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });

  test('colours follow FORCE_COLOR and NO_COLOR, also those of a layout', async () => {
    const folder = project(xmlOf({ inAppender: '<PatternLayout pattern="%red{%m}%n"/>' }));
    const isColored = async (env: NodeJS.ProcessEnv) =>
      (await decaflog(folder, 'explain --level INFO', env)).stdout.includes('\x1b[');
    expect(await Promise.all([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColored))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('a pipe gets all of a long output, and one that closes early is no failure', async () => {
    const folder = project(xmlOf({ loggers: `<Logger name="a">${REF}</Logger>\n`.repeat(1000) }));
    expect((await decaflog(folder, 'check')).stdout).toMatch(/1000 warnings in log4j2.xml.\n$/);
    const { child, done } = startNode(folder, [COMMAND, 'check']);
    child.stdout!.destroy();
    expect(await done).toMatchObject({ code: 0, stderr: '' });
  });

  const definition = `definePlugin({ kind: 'filter', name: 'Never', create: () => ({ filter: () => 'DENY' }) })`;
  test.each([
    [
      'registers.cjs',
      `const { definePlugin, registerPlugin, getLogger } = require('decaflog'); registerPlugin(${definition}); getLogger('a').error('x'); setInterval(() => {}, 1000);`,
    ],
    ['exports.mjs', `import { definePlugin } from 'decaflog'; export const never = ${definition};`],
  ])('--plugin takes %s, which starts nothing', async (name, source) => {
    const folder = project(xmlOf({ top: '<Never/>', appenders: '<File name="out" fileName="a.log"/>' }), {
      [name]: source,
    });
    expect((await decaflog(folder, `explain --level INFO --plugin ${name}`)).stdout).toContain('Dropped by Never');
    expect(fs.existsSync(path.join(folder, 'a.log'))).toBe(false);
  });
});

describe('check', () => {
  test('prints the place, the cause, the fix and the line', async () => {
    expect(await decaflog(project(WARNED), 'check')).toMatchObject({
      code: 0,
      stdout: `log4j2.xml:4:18: warning: The pattern has no line end, so all events run together on one line; add %n at its end [no-line-end]
    4 | <PatternLayout pattern="%m"/></Console></Appenders>
      |                ^

0 errors and 1 warning in log4j2.xml.
`,
    });
  });

  test.each([
    ['check --strict', 1],
    ['check --strict --ignore no-line-end', 0],
    ['check log4j2.xml broken.xml', 1],
    ['check --strict needs.xml', 1],
    ['check --strict -Dlog.level=WARN needs.xml', 0],
    ['check part.xml', 1],
    ['check log4j2.xml,part.xml', 0],
    ['tree broken.xml', 1],
    ['explain broken.xml --level INFO', 1],
  ])('%s exits with %d', async (call, code) => {
    const part = `<Configuration><Loggers><Root level="WARN">${REF}</Root></Loggers></Configuration>`;
    const folder = project(WARNED, {
      'broken.xml': '<Configuration>',
      'needs.xml': xmlOf({ level: '${sys:log.level}' }),
      'part.xml': part,
    });
    expect((await decaflog(folder, call)).code).toBe(code);
  });

  test('has a fixed JSON shape', async () => {
    expect(JSON.parse((await decaflog(project(WARNED), 'check --format json')).stdout)).toEqual({
      errors: 0,
      warnings: 1,
      findings: [
        {
          file: 'log4j2.xml',
          line: 4,
          column: 18,
          severity: 'warning',
          rule: 'no-line-end',
          message: expect.any(String),
        },
      ],
    });
  });

  test('passes the ready configurations', async () => {
    const files = fs
      .readdirSync(path.join(ROOT, 'configs'))
      .filter((name) => name.endsWith('.xml'))
      .map((name) => path.join(ROOT, 'configs', name));
    expect(await decaflog(scratch(), ['check', '--strict', ...files])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^No problems/),
    });
  });

  test('has every rule in its manual', () => {
    const page = fs.readFileSync(path.join(ROOT, 'docs/cli.md'), 'utf8');
    expect(RULES.filter((rule) => !page.includes(`\`${rule}\``))).toEqual([]);
  });
});

describe('explain', () => {
  const xml = xmlOf({
    top: '<ThreadContextMapFilter onMatch="ACCEPT" onMismatch="NEUTRAL"><KeyValuePair key="user" value="ada"/></ThreadContextMapFilter>',
    inAppender: `<PatternLayout pattern="%d{HH:mm}{UTC} %marker %m%n"/><Filters>
<MarkerFilter marker="SQL" onMatch="DENY" onMismatch="NEUTRAL"/></Filters>`,
    loggers: `<Logger name="a">${REF}</Logger>`,
  });
  const explain = async (call: string): Promise<string> => (await decaflog(project(xml), `explain ${call}`)).stdout;

  test('shows why an event is dropped', async () => {
    expect(await explain('log4j2.xml --logger a.b --level debug')).toMatch(
      /^DEBUG on "a.b"\n├─ ThreadContextMapFilter \(log4j2.xml:2\) NEUTRAL: .*\n└─ level INFO of Root \(log4j2.xml:6\) DENY: .*\nDropped by level INFO of Root \(log4j2.xml:6\).\n$/,
    );
    expect(await explain('--level INFO --marker UPDATE --marker SQL')).toMatch(
      /Dropped by MarkerFilter \(log4j2.xml:4\).\n$/,
    );
  });

  test('shows the line that would be written', async () => {
    const text = await explain(
      '--logger a --level DEBUG --context user=ada --marker M --message hello --error boom --at 2026-03-06T22:30+01:00',
    );
    expect(text).toMatch(/> 21:30 M hello\n.*> Error: boom\n/);
    expect(text).toMatch(/Logged by "out" twice.\n$/);
    expect(await explain('--level INFO --map k=v')).toContain('k="v"');
    expect(await explain('--level INFO --map k=v --sd-id login --sd-type Audit --message in')).toContain(
      'Audit [login k="v"] in',
    );
  });

  test('has a fixed JSON shape', async () => {
    const { logged, steps } = JSON.parse(await explain('--level TRACE --format json'));
    expect([logged, steps[1]]).toEqual([
      false,
      {
        kind: 'level',
        file: 'log4j2.xml',
        line: 6,
        column: 1,
        result: 'DENY',
        label: 'level INFO of Root',
        reason: expect.any(String),
        steps: [],
      },
    ]);
  });
});

describe('tree', () => {
  test('shows what a FingersCrossed appender holds, as does explain', async () => {
    const folder = project(fs.readFileSync(path.join(ROOT, 'configs/debug-failed-requests.xml'), 'utf8'));
    const [tree, explain] = await Promise.all([decaflog(folder, 'tree'), decaflog(folder, 'explain --level DEBUG')]);
    expect(tree.stdout).toMatch(/onFailure.*FingersCrossed, holds below INFO until ERROR.*\n.*console/);
    expect(explain.stdout).toMatch(/passLevel INFO \(log4j2.xml:11\) HOLD: .*\nHeld by "onFailure"/);
  });

  test("says where events go when an appender's plugin is missing", async () => {
    const xml = `<Configuration><Appenders><AcmeCloud name="cloud"/></Appenders>
      <Loggers><Root level="info"><AppenderRef ref="cloud"/></Root></Loggers></Configuration>`;
    const { stdout } = await decaflog(project(xml), 'tree');
    expect(stdout).toContain('→ cloud [goes to the console instead] (no such appender)');
  });

  const xml = xmlOf({
    appenders: `<Console name="out"><BurstFilter rate="5"/></Console>
<Routing name="r"><Routes pattern="$\${ctx:t}"><Route key="x" ref="out"/><Route><File name="f" fileName="\${ctx:t}.log"/></Route></Routes></Routing>`,
    loggers: `<Logger name="a.b"/><Logger name="a" level="DEBUG" additivity="false"><AppenderRef ref="r" level="WARN"/></Logger>`,
  });

  test('as text', async () => {
    expect((await decaflog(project(xml), 'tree')).stdout).toBe(`Root INFO (log4j2.xml:6)
├─ → out
└─ a DEBUG, not additive (log4j2.xml:5)
   ├─ → r [WARN and above]
   └─ a.b DEBUG inherited (log4j2.xml:5) ⇒ r

Appenders
├─ out: Console SYSTEM_OUT (log4j2.xml:3)
│  └─ BurstFilter rate=5: NEUTRAL, else DENY
└─ r: Routing by \${ctx:t} (log4j2.xml:4)
   ├─ → out [key x]
   └─ → f [default route]: File \${ctx:t}.log (log4j2.xml:4)
`);
  });

  test('as Mermaid', async () => {
    const lines = (await decaflog(project(xml), 'tree --format mermaid')).stdout.split('\n');
    expect(lines.filter((line) => /^flow|->/.test(line))).toEqual([
      'flowchart LR',
      '  L0 --> A0',
      '  L1 -->|"WARN and above"| A1',
      '  L2 -.-> L1',
      '  A1 -->|"key x"| A0',
      '  A1 -->|"default route"| A2',
    ]);
  });
});

test('init writes a clean file that works, and never overwrites', async () => {
  const folder = scratch();
  expect(await decaflog(folder, 'init')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Wrote log4j2.xml.\n/),
  });
  expect((await decaflog(folder, 'check --strict')).code).toBe(0);
  const run = await startNode(folder, ['-e', `require('decaflog').getLogger('a').info('hi')`]).done;
  expect(run).toMatchObject({ stdout: expect.stringMatching(/INFO {2}a +hi/), stderr: '' });
  expect(fs.readFileSync(path.join(folder, 'logs/app.log'), 'utf8')).toMatch(/INFO {2}a - hi/);
  const file = path.join(folder, 'log4j2.xml');
  expect(fs.existsSync(path.join(folder, /SchemaLocation="(.*)"/.exec(fs.readFileSync(file, 'utf8'))![1]!))).toBe(true);

  fs.writeFileSync(file, 'mine');
  expect(await decaflog(folder, 'init')).toMatchObject({ code: 1, stderr: expect.stringContaining('exists') });
  expect(fs.readFileSync(file, 'utf8')).toBe('mine');
});

describe('what the commands leave alone', () => {
  test('files and connections', async () => {
    let connections = 0;
    const server = net.createServer((socket) => void (connections++, socket.destroy()));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const { port } = server.address() as net.AddressInfo;
    const url = `http://127.0.0.1:${port}/log4j2.xml`;
    const xml = xmlOf({
      top: `<MutableThreadContextMapFilter configLocation="${url}" pollInterval="1"/>`,
      appenders: `<RollingFile name="a" fileName="logs/a.log" filePattern="logs/a-%i.log">${LAYOUT}<OnStartupTriggeringPolicy/>
          <DefaultRolloverStrategy><Delete basePath="logs"><IfFileName glob="*"/></Delete></DefaultRolloverStrategy></RollingFile>
        <File name="b" fileName="logs/b.log" append="false"/>
        <Routing name="c"><Routes pattern="x"><Route><File name="f" fileName="new/c.log"/></Route></Routes></Routing>
        <Socket name="d" host="127.0.0.1" port="${port}">${LAYOUT}</Socket>
        <Http name="e" url="${url}">${LAYOUT}</Http>`,
      inRoot: [...'abcde'].map((name) => `<AppenderRef ref="${name}"/>`).join(''),
    }).replace('<Configuration', '<Configuration status="INFO" dest="status.log" monitorInterval="1"');
    const folder = project(xml, { 'logs/a.log': 'old', 'logs/a-1.log': 'older', 'logs/b.log': 'kept' });
    const state = () => [
      fs.readdirSync(folder),
      fs.readdirSync(path.join(folder, 'logs')).map((name) => name + fs.readFileSync(path.join(folder, 'logs', name))),
    ];
    const before = state();
    const calls = ['check', 'tree', 'explain --level ERROR', `check ${url}`];
    const runs = await Promise.all(
      calls.map((call) => decaflog(folder, `${call} -Dlog4j2.Configuration.allowedProtocols=http,file`)),
    );
    await new Promise((resolve) => server.close(resolve));
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 2]);
    expect(runs[2]!.stdout).toContain('Logged by "a", "b", "f", "d", "e".');
    expect([state(), connections]).toEqual([before, 0]);
  });

  test('scripts, which only explain runs', async () => {
    // Each script tells that it ran, in words that its source does not hold.
    const script = (name: string, result: string): string =>
      `<Script>statusLogger.error("ran " + "${name}"); ${result}</Script>`;
    const folder = project(
      xmlOf({
        top: `<ScriptFilter>${script('filter', 'true')}</ScriptFilter>`,
        appenders: `<ScriptArbiter>${script('arbiter', 'true')}<Console name="c"/></ScriptArbiter>
          <ScriptAppenderSelector name="s">${script('selector', '"m"')}<AppenderSet><Console name="m"/></AppenderSet></ScriptAppenderSelector>
          <Routing name="out">${script('routing', 'null')}<Routes>${script('routes', 'null')}<Route ref="s"/><Route key="k" ref="c"/></Routes></Routing>`,
      }),
    );
    const ran = async (call: string): Promise<string[]> => {
      const { stdout, stderr, code } = await decaflog(folder, call);
      expect(code).toBe(0);
      return (stdout + stderr).match(/(?<=ran )\w+/g)?.sort() ?? [];
    };
    expect(await Promise.all(['check --strict', 'tree', 'tree --matrix', 'explain --level INFO'].map(ran))).toEqual([
      [],
      [],
      [],
      ['arbiter', 'filter', 'routes', 'routing', 'selector'],
    ]);
  });
});
