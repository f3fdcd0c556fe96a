import type { Inspection } from '../inspect/inspect';
import { renderFinding } from '../output/render-finding';
import { stderr } from '../output/terminal';
import { fromProblem } from '../rules/loading';

/** What loading had to say goes to stderr, since it may be why the answer is not the expected one. */
export function printProblems({ problems, secrets }: Inspection): void {
  for (const finding of problems.map(fromProblem))
    if (finding.severity !== 'note') stderr.print(`${renderFinding(finding, secrets, stderr)}\n`);
}
