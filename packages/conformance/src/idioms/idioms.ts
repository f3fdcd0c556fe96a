import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadScenario, type Scenario } from '../scenario';
import { stage, type Side } from '../stage';

const IDIOMS = path.resolve(__dirname, '../../idioms');
export const LANGUAGES = ['groovy', 'javascript'];

/** Starts the line below an idiom, which has the idiom's recorded result. */
export const RESULT_PREFIX = '  →';

export const idiomsFile = (language: string): string => path.join(IDIOMS, `${language}.txt`);

export const readLines = (language: string): string[] => fs.readFileSync(idiomsFile(language), 'utf8').split('\n');

export const isIdiom = (line: string): boolean => /^[^\s#]/.test(line);

/** Each idiom gets a filter of its own. The README describes the three forms that an idiom can have. */
function configurationFor(language: string, idioms: readonly string[]): string {
  const parts = { '@': [] as string[], '=': [] as string[], filter: [] as string[], appenders: [] as string[] };
  idioms.forEach((idiom, index) => {
    const form = /^[@=](?= )/.exec(idiom)?.[0] as '@' | '=' | undefined;
    const source = form ? `java.lang.System.out.println('${index} ' + (${idiom.slice(2)})); false` : idiom;
    const text = source.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const script = `<Script name="idiom ${index}" language="${language}">${text}</Script>`;
    if (form === '@') return void parts[form].push(`<ScriptFilter onMismatch="NEUTRAL">${script}</ScriptFilter>`);
    const layout = `<PatternLayout pattern="${index} passed%n" alwaysWriteExceptions="false"/>`;
    parts.appenders.push(`<Console name="${index}"><ScriptFilter>${script}</ScriptFilter>${layout}</Console>`);
    parts[form ?? 'filter'].push(`<AppenderRef ref="${index}"/>`);
  });
  return `<Configuration name="idioms" status="OFF">
    <Properties><Property name="region">eu</Property></Properties>
    ${parts['@'].length ? `<Filters>${parts['@'].join('\n')}</Filters>` : ''}
    <Appenders>
      ${parts.appenders.join('\n')}
      <Console name="last"><PatternLayout pattern="next%n" alwaysWriteExceptions="false"/></Console>
    </Appenders>
    <Loggers>
      <Logger name="com.acme.orders">${parts['='].join('')}</Logger>
      <Root level="TRACE">${parts.filter.join('')}<AppenderRef ref="last"/></Root>
    </Loggers>
  </Configuration>`;
}

/** Runs the idioms against the events of case.json. Returns the result line for each, and the status messages. */
export async function runIdioms(
  language: string,
  idioms: readonly string[],
  side: (scenario: Scenario) => Side,
): Promise<{ results: string[]; complaints: string[] }> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'decaflog-idioms-'));
  try {
    fs.copyFileSync(path.join(IDIOMS, 'case.json'), path.join(folder, 'case.json'));
    fs.writeFileSync(path.join(folder, 'log4j2.xml'), configurationFor(language, idioms));
    const scenario = loadScenario(folder);
    const { stdout, complaints } = await stage(scenario, side(scenario));
    const results = idioms.map(() => RESULT_PREFIX);
    let event = 1;
    for (const line of stdout) {
      const [, index, text] = /^(\d+) (.*)/.exec(line) ?? [];
      if (index === undefined) event++;
      else results[Number(index)] += text === 'passed' ? ` ${event}` : ` «${text}»`;
    }
    // In Log4j, a script that does not compile also keeps the event from all later appenders.
    if (event <= scenario.steps.filter(({ log }) => log).length)
      throw new Error(`An idiom does not compile: ${complaints}`);
    return { results, complaints };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
