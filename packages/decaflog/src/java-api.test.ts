import { observeCalls } from '@decaflog/decaflog/tooling';
import { configure } from '@decaflog/test-support/configure';
import * as api from 'decaflog';
import recorded from './fixtures/java-api/recorded.json';
import { linesOf, SCENARIOS, XML } from './fixtures/java-api/scenarios';

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value?.toString !== Object.prototype.toString) return String(value ?? null);
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}=${show(item)}`)
    .join(', ')}}`;
}

/** The twins of what Helpers.java has. */
const helpers = {
  list: (...items: unknown[]) => items,
  map: (...items: unknown[]) => new Map(items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]] as const]))),
  levels: (...names: string[]) => names.map((name) => api.getLogger(name).getLevel()),
  logged(logger: api.Logger, format: string, ...values: unknown[]) {
    let text;
    void observeCalls(
      (event) => (text = event.text),
      () => logger.fatal(format, ...values),
    );
    return text;
  },
  done(action: () => void) {
    try {
      action();
      return 'returns';
    } catch {
      return 'throws';
    }
  },
};

test.each(Object.entries(SCENARIOS))('%s answers as in Log4j', (name, scenario) => {
  const properties = Object.entries(scenario.properties ?? {});
  for (const [key, value] of properties) api.SystemProperties.set(key, value);
  configure(XML);
  for (const [key] of properties) api.SystemProperties.set(key, undefined);

  const answers: string[] = [];
  const names = { ...api, ...helpers, answer: (value: unknown) => answers.push(show(value)) };
  const play = new Function(...Object.keys(names), linesOf(scenario).join('\n').replaceAll('->', '=>'));
  api.ThreadContext.run({}, () => play(...Object.values(names)));
  expect({ ...answers }).toEqual(recorded[name as keyof typeof recorded]);
});
