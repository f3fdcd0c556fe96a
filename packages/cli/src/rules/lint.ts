import type { Source } from '@decaflog/config/tooling';
import type { Position } from '@decaflog/core/plugins';
import { comparePositions, flatten, keyOfPosition } from '../inspect/element';
import { inspect, type Inspection, type Model } from '../inspect/inspect';
import type { Secrets } from '../inspect/secrets';
import { checkContextWideFilters } from './context-wide-filters';
import { checkDates } from './dates';
import { checkDeletes } from './deletes';
import { checkFilters } from './filters';
import type { Finding, Warn } from './finding';
import { checkHeldEvents } from './held-events';
import { fromProblem } from './loading';
import { checkLookups } from './lookups';
import { checkMasks } from './masks';
import { checkPatterns } from './patterns';
import { checkRegexes } from './regexes';
import { checkRolling } from './rolling';
import { checkStructure } from './structure';

const GROUPS = [
  checkFilters,
  checkContextWideFilters,
  checkRegexes,
  checkRolling,
  checkDeletes,
  checkPatterns,
  checkMasks,
  checkDates,
  checkStructure,
  checkHeldEvents,
  checkLookups,
];
const MAX_VARIANTS = 32;

/** The configuration as built with one particular set of ScriptArbiters assumed to be true. */
interface Variant extends Inspection {
  readonly findings: readonly Finding[];
}

/**
 * Returns all findings for one configuration, in document order. Scripts are never run, so the configuration is built
 * once with every ScriptArbiter false, and once more with each one true. A finding is reported only if it appears in
 * every variant that contains its element.
 */
export function lint(
  sources: readonly Source[],
  extraCheck?: (model: Model) => Finding[],
): { findings: Finding[]; secrets: Secrets } {
  const variants: Variant[] = [];
  const arbiters = new Map<string, Position>();
  const choices: string[][] = [[]];
  for (const chosen of choices) {
    const inspection = inspect(sources, (arbiter) => chosen.includes(keyOfPosition(arbiter)));
    const extra = (inspection.model && extraCheck?.(inspection.model)) ?? [];
    variants.push({ ...inspection, findings: [...findingsOf(inspection), ...extra] });
    for (const arbiter of inspection.scriptArbiters) {
      const key = keyOfPosition(arbiter);
      if (!arbiters.has(key) && choices.length < MAX_VARIANTS) choices.push([...chosen, key]);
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
  const findings = [...certain(variants), ...notes].sort((a, b) => comparePositions(a.position, b.position));
  return { findings, secrets: variants[0]!.secrets };
}

function findingsOf({ model, problems }: Inspection): Finding[] {
  const found: Finding[] = [];
  const warn: Warn = (rule, position, message) => found.push({ rule, severity: 'warning', message, position });
  if (model) for (const group of GROUPS) group(model, warn);
  // If a rule and the loader report the same mistake, keep the rule's finding, which is more detailed.
  return [...problems.map(fromProblem).filter((finding) => !has(found, finding)), ...found];
}

const has = (findings: readonly Finding[], { rule, position }: Finding): boolean =>
  findings.some((other) => other.rule === rule && comparePositions(other.position, position) === 0);

function certain(variants: readonly Variant[]): readonly Finding[] {
  if (variants.length === 1) return variants[0]!.findings;
  return variants.flatMap((variant, index) =>
    variant.findings.filter(
      (finding) =>
        !variants.slice(0, index).some((earlier) => has(earlier.findings, finding)) &&
        variants.every(
          (other) => has(other.findings, finding) || !other.model || !isInForce(other.model, finding.position),
        ),
    ),
  );
}

/** Whether the element at `position` remains after the arbiters have been evaluated. */
function isInForce({ nodes, root }: Model, position: Position): boolean {
  const starts = nodes.map((node) => node.position).sort(comparePositions);
  const start = starts.findLast((each) => comparePositions(each, position) <= 0) ?? position;
  return flatten(root.node).some((node) => comparePositions(node.position, start) === 0);
}
