import type { Source } from '@decaflog/config/tooling';
import type { Position } from '@decaflog/core/plugins';
import { comparePositions, flatten, keyOfPosition } from '../inspect/element';
import { inspect, type Inspection, type Model } from '../inspect/inspect';
import type { Secrets } from '../inspect/secrets';
import { checkDates } from './dates';
import { checkDeletes } from './deletes';
import { checkFilters } from './filters';
import type { Finding, Warn } from './finding';
import { fromProblem } from './loading';
import { checkLookups } from './lookups';
import { checkPatterns } from './patterns';
import { checkRegexes } from './regexes';
import { checkRolling } from './rolling';
import { checkStructure } from './structure';

const GROUPS = [
  checkFilters,
  checkRegexes,
  checkRolling,
  checkDeletes,
  checkPatterns,
  checkDates,
  checkStructure,
  checkLookups,
];
const MAX_READINGS = 32;

/** The file as it is with some of its ScriptArbiters true. */
interface Reading extends Inspection {
  readonly findings: readonly Finding[];
}

/**
 * All findings for one configuration, in the file's order. Since no script is run, the file is read once with no
 * ScriptArbiter true and once with each, and a finding counts only if it is in every reading that has its element.
 */
export function lint(sources: readonly Source[]): { findings: Finding[]; secrets: Secrets } {
  const readings: Reading[] = [];
  const arbiters = new Map<string, Position>();
  const choices: string[][] = [[]];
  for (const chosen of choices) {
    const inspection = inspect(sources, (arbiter) => chosen.includes(keyOfPosition(arbiter)));
    readings.push({ ...inspection, findings: findingsOf(inspection) });
    for (const arbiter of inspection.scriptArbiters) {
      const key = keyOfPosition(arbiter);
      if (!arbiters.has(key) && choices.length < MAX_READINGS) choices.push([...chosen, key]);
      arbiters.set(key, arbiter);
    }
  }
  const message = '<ScriptArbiter> is not run, so only mistakes that do not depend on its result are reported';
  const notes = [...arbiters.values()].map((position): Finding => ({
    rule: 'script-not-run',
    severity: 'note',
    message,
    position,
  }));
  const findings = [...certain(readings), ...notes].sort((a, b) => comparePositions(a.position, b.position));
  return { findings, secrets: readings[0]!.secrets };
}

function findingsOf({ model, problems }: Inspection): Finding[] {
  const found: Finding[] = [];
  const warn: Warn = (rule, position, message) => found.push({ rule, severity: 'warning', message, position });
  if (model) for (const group of GROUPS) group(model, warn);
  // Where a rule finds what loading has found too, the rule says more.
  return [...problems.map(fromProblem).filter((finding) => !has(found, finding)), ...found];
}

const has = (findings: readonly Finding[], { rule, position }: Finding): boolean =>
  findings.some((other) => other.rule === rule && comparePositions(other.position, position) === 0);

function certain(readings: readonly Reading[]): readonly Finding[] {
  if (readings.length === 1) return readings[0]!.findings;
  return readings.flatMap((reading, index) =>
    reading.findings.filter(
      (finding) =>
        !readings.slice(0, index).some((earlier) => has(earlier.findings, finding)) &&
        readings.every(
          (other) => has(other.findings, finding) || !other.model || !isInForce(other.model, finding.position),
        ),
    ),
  );
}

/** Whether the element at `position` is left once the arbiters have chosen. */
function isInForce({ nodes, root }: Model, position: Position): boolean {
  const starts = nodes.map((node) => node.position).sort(comparePositions);
  const start = starts.findLast((each) => comparePositions(each, position) <= 0) ?? position;
  return flatten(root.node).some((node) => comparePositions(node.position, start) === 0);
}
