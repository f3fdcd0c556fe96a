import { scratch } from '@decaflog/test-support/scratch';
import { compared, readExpected } from '../outcome';
import { caseName, CASES, findCases, loadScenario } from '../scenario';
import { stage } from '../stage';
import { prepareDecaflog } from './decaflog-side';

const decaflog = prepareDecaflog(scratch());
const cases = findCases(CASES).map((folder) => [caseName(folder), folder] as const);

test('the cases are found', () => {
  expect(cases.map(([name]) => name)).toContain('filters/levels');
});

test.concurrent.each(cases)('%s', async (_, folder) => {
  const expected = readExpected(folder);
  // There is no sandbox here, so a case that wrote anywhere else would write to this machine.
  expect(Object.keys(expected.files).filter((file) => !/^\/(app|home\/app|tmp)\//.test(file))).toEqual([]);

  const scenario = loadScenario(folder);
  const actual = await stage(scenario, decaflog(scenario));
  try {
    expect(compared(actual)).toEqual(compared(expected));
  } catch (difference) {
    (difference as Error).message += ['\n\nStatus messages:', ...actual.complaints].join('\n');
    throw difference;
  }
});
