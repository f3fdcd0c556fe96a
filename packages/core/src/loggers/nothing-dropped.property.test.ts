import { configure } from '@decaflog/test-support/configure';
import { checkProperty } from '@decaflog/test-support/property';
import { getLogger } from 'decaflog';
import fc from 'fast-check';

// A process gives only so many different warnings, and this test causes more.
jest.mock('../status/report-once', () => {
  const { status } = jest.requireActual('../status/status-logger');
  return { warnOnce: status.warn, errorOnce: status.error };
});

class Cart {
  constructor(readonly item: string) {}
}

/** Each puts a word, which the output must show, into one kind of argument. */
const KINDS: Record<string, (word: string) => unknown> = {
  text: (word) => word,
  onePlaceholder: (word) => `${word} {}`,
  twoPlaceholders: (word) => `{} ${word} {}`,
  escaped: (word) => `${word} \\{}`,
  specifiers: (word) => `${word} %s %d %o`,
  otherSpecifiers: (word) => `%j %i %% %f %c ${word}`,
  number: (word) => Number(word),
  bigint: (word) => BigInt(word),
  symbol: (word) => Symbol(word),
  array: (word) => [[word]],
  set: (word) => new Set([word]),
  map: (word) => new Map([[`k${word}`, word]]),
  fields: (word) => ({ [`k${word}`]: word }),
  nested: (word) => ({ [`k${word}`]: { deep: [word] } }),
  err: (word) => ({ err: new Error(word) }),
  ownText: (word) => ({ [`k${word}`]: word, toString: () => word }),
  instance: (word) => new Cart(word),
  error: (word) => new Error(word),
  errorCode: (word) => Object.assign(new Error('failed'), { code: word }),
  supplier: (word) => () => word,
  errorSupplier: (word) => () => new Error(word),
  url: (word) => new URL(`https://example.com/${word}`),
};

const LAYOUTS = ['<PatternLayout pattern="%m %X"/>', '<PatternLayout pattern="%m"/>', '<JsonTemplateLayout/>'];

test.each(LAYOUTS)('with %s, each value of any call is in the output or named by a status message', (layout) => {
  const kinds = fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 5 });
  checkProperty(
    fc.property(fc.constantFrom('info', 'log'), kinds, (method, names) => {
      const { lines, status } = configure(`<Configuration><Appenders><List name="list">${layout}</List></Appenders>
        <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers></Configuration>`);
      const words = names.map((_, at) => `9876500${at}`);
      getLogger('app')[method](...(names.map((name, at) => KINDS[name]!(words[at]!)) as [unknown]));
      expect(lines()).toHaveLength(1);
      const output = lines()[0]!;

      // A warning about values beyond the {} names them by their text, and one about fields by their keys.
      const said = status.join('\n');
      const textAt = words.findIndex((word) => new RegExp(`"[^"]*${word}[^"]*" has no place`).test(said));
      const lost = names.filter((name, at) => {
        const key = { instance: 'item', err: 'err' }[name] ?? `k${words[at]}`;
        const named = (textAt >= 0 && at > textAt) || new RegExp(`fields of a call.*\\b${key}\\b`).test(said);
        return !output.includes(words[at]!) && !named;
      });
      expect({ lost, output }).toEqual({ lost: [], output });
    }),
    1500,
  );
});
