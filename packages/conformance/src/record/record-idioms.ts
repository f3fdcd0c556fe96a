// Records the results in packages/conformance/idioms from Apache Log4j.
import fs from 'node:fs';
import { idiomsFile, isIdiom, LANGUAGES, readLines, RESULT_PREFIX, runIdioms } from '../idioms/idioms';
import { buildReference } from './build-reference';
import { log4jSide } from './log4j-side';

async function main(): Promise<void> {
  const reference = buildReference();
  for (const language of LANGUAGES) {
    const lines = readLines(language).filter((line) => !line.startsWith(RESULT_PREFIX));
    const { results } = await runIdioms(language, lines.filter(isIdiom), (scenario) => log4jSide(scenario, reference));
    console.log(`${results.length} ${language} idioms recorded`);
    const recorded = lines.flatMap((line) => (isIdiom(line) ? [line, results.shift()] : line));
    fs.writeFileSync(idiomsFile(language), recorded.join('\n'));
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
