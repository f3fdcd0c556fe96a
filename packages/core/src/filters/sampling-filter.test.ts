import { getLogger, ThreadContext } from 'decaflog';
import { configure } from '@decaflog/test-support/configure';
import { PLACES, withFilter } from './fixtures/places';

const log = getLogger('com.acme');
const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

function expectAbout(lines: readonly string[], expected: number, tolerance: number): void {
  expect(Math.abs(lines.length - expected)).toBeLessThanOrEqual(tolerance);
}

describe.each(PLACES)('on the %s', (place) => {
  test('each line of a loop gets its share, and more severe events all pass', () => {
    const { lines } = configure(withFilter('<SamplingFilter rate="0.25"/>', place, 'debug'));
    for (let round = 0; round < 1000; round++)
      for (const level of ['TRACE', 'DEBUG', 'INFO', 'WARN']) log.log(level, level);
    const at = (level: string) => lines().filter((line) => line === level);
    expectAbout(at('DEBUG'), 250, 15);
    expectAbout(at('INFO'), 250, 15);
    expect([at('TRACE').length, at('WARN').length]).toEqual([0, 1000]);
  });

  test('a trace is kept or dropped whole, whether its id is in the scope or in the call', () => {
    const { lines } = configure(withFilter('<SamplingFilter rate="0.3" key="trace_id"/>', place));
    for (const id of range(200)) ThreadContext.run({ trace_id: `${id}` }, () => log.debug('{}', id));
    const kept = lines();
    for (const id of range(200)) log.info({ trace_id: id }, '{}', id);
    expectAbout(kept, 60, 20);
    expect(lines()).toEqual([...kept, ...kept]);
  });
});

test('consecutive values are spread evenly, and a lower rate keeps a subset of a higher one', () => {
  const [none, few, many, all] = [0, 0.1, 0.5, 1].map((rate) => {
    const { lines } = configure(withFilter(`<SamplingFilter rate="${rate}" key="id"/>`));
    for (const id of range(5000)) ThreadContext.run({ id: `request-${id}` }, () => log.info('{}', id));
    return lines();
  });
  expect([none!.length, all!.length]).toEqual([0, 5000]);
  expectAbout(few!, 500, 60);
  expectAbout(many!, 2500, 100);
  expect(few!.filter((id) => !many!.includes(id))).toEqual([]);
});

test.each([
  [0.1422, []],
  [0.1429, ['kept']],
])('at the rate %d, a value whose hash is 0.1428 of the range gives %j', (rate, expected) => {
  const { lines } = configure(withFilter(`<SamplingFilter rate="${rate}" key="id"/>`));
  log.info({ id: 'hello' }, 'kept');
  expect(lines()).toEqual(expected);
});

test.each([
  ['rate="0.1"', 100],
  ['rate="0.1" key="absent"', 100],
  ['rate="0.1" onMatch="DENY" onMismatch="NEUTRAL"', 900],
])('with %s, a call behind isEnabled is sampled only once', (attributes, expected) => {
  const { lines } = configure(withFilter(`<SamplingFilter ${attributes}/>`, 'context', 'info'));
  for (let round = 0; round < 1000; round++) if (log.isInfoEnabled()) log.info('guarded');
  expectAbout(lines(), expected, 5);
  expect(log.isDebugEnabled()).toBe(false);
});

test('ACCEPT turns DEBUG on for the sampled traces, and isEnabled knows which they are', () => {
  const filter = '<SamplingFilter rate="0.2" key="id" level="DEBUG" onMatch="ACCEPT" onMismatch="NEUTRAL"/>';
  const { lines } = configure(withFilter(filter, 'context', 'info'));
  const enabled = ['hello', 'test'].map((id) => ThreadContext.run({ id }, () => (log.debug(id), log.isDebugEnabled())));
  expect([enabled, lines()]).toEqual([[true, false], ['hello']]);
});

test('explain predicts the next event, however often it is asked', () => {
  const { lines } = configure(withFilter('<SamplingFilter rate="0.5"/>'));
  const predicted = range(40).filter((index) => {
    const answers = new Set(range(3).map(() => log.explain('INFO', 'any').logged));
    expect(answers.size).toBe(1);
    log.info('{}', index);
    return answers.has(true);
  });
  expect(lines()).toEqual(predicted.map(String));
});

test('an event that is sampled out is never formatted', () => {
  configure(withFilter('<SamplingFilter rate="0"/>'));
  const supplier = jest.fn();
  log.info('{}', supplier);
  expect(supplier).not.toHaveBeenCalled();
});
