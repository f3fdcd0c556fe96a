import type { Inspection } from '../inspect/inspect';
import { renderFinding } from '../output/render-finding';
import { stderr } from '../output/terminal';
import { fromProblem } from '../rules/loading';

/** Prints the errors and warnings from loading to stderr, because they may explain an unexpected result. */
export function printProblems({ problems, secrets }: Inspection): void {
  for (const finding of problems.map(fromProblem))
    if (finding.severity !== 'note') stderr.print(`${renderFinding(finding, secrets, stderr)}\n`);
}
