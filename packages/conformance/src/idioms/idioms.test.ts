import { scratch } from '@decaflog/test-support/scratch';
import { prepareDecaflog } from '../replay/decaflog-side';
import { isIdiom, LANGUAGES, readLines, runIdioms } from './idioms';

const decaflog = prepareDecaflog(scratch());

test.concurrent.each(LANGUAGES)('the %s idioms give the results that were recorded from Log4j', async (language) => {
  const lines = readLines(language);
  const recorded = lines.flatMap((line, index) => (isIdiom(line) ? [[line, lines[index + 1]] as const] : []));
  const idioms = recorded.map(([idiom]) => idiom);
  const { results, complaints } = await runIdioms(language, idioms, decaflog);
  expect(idioms.length).toBeGreaterThan(100);
  expect(idioms.map((idiom, index) => [idiom, results[index]])).toEqual(recorded);
  // Some idioms throw on some events, as they do in Log4j. None may be reported when the configuration loads.
  expect(complaints.filter((message) => !message.includes('" failed: '))).toEqual([]);
});
