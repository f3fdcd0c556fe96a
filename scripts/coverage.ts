// Runs the tests and reports coverage, counting what ran in their child processes: npm run coverage [-- JEST ARGUMENTS]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createCoverageMap, type CoverageMapData } from 'istanbul-lib-coverage';
import { createContext } from 'istanbul-lib-report';
import { create } from 'istanbul-reports';
import { addChildCoverage } from './child-coverage';
import { runBuild } from './ensure-build';
import { ROOT } from './layout';
import { runJest } from './run-jest';

const OUTPUT = path.join(ROOT, 'coverage');

runBuild('--source-maps');
fs.rmSync(OUTPUT, { recursive: true, force: true });
const records = fs.mkdtempSync(path.join(os.tmpdir(), 'decaflog-coverage-'));
// Some child processes switch to another user, and still have to write their record.
fs.chmodSync(records, 0o1777);
try {
  const args = [...process.argv.slice(2), '--coverage', '--coverageReporters=json'];
  // Node passes this variable on to every child process, even one that is given an environment of its own.
  runJest(args, { NODE_V8_COVERAGE: records });

  const inProcess = JSON.parse(fs.readFileSync(path.join(OUTPUT, 'coverage-final.json'), 'utf8')) as CoverageMapData;
  const coverageMap = createCoverageMap(inProcess);
  console.log(`Lines covered without child processes: ${coverageMap.getCoverageSummary().lines.pct}%`);
  addChildCoverage(coverageMap, records);

  const context = createContext({ dir: OUTPUT, coverageMap });
  for (const report of ['text-summary', 'json', 'lcov'] as const) create(report).execute(context);
  console.log('The report is in coverage/lcov-report/index.html');
} finally {
  fs.rmSync(records, { recursive: true });
}
