import type { LocatedProblem } from '../inspect/inspect';
import type { Finding, Rule } from './finding';

/** Mistakes that the loader reports itself, and the rule name that each gets in `check`. */
const NAMED: readonly [Rule, RegExp][] = [
  ['sibling-filters', /takes only its first filter/],
  ['converter-prefix', /is not a conversion word: it is read as/],
  ['profile-letter-case', /does not match the active profile/],
  ['empty-level-range', /no level matches/],
  ['time-policy-without-date', /needs a date in "filePattern"/],
  ['needs-jvm', /needs a JVM and is skipped|has no values here|has no effect: .*\bJVM\b/],
  ['windows-path', /which is a Windows path/],
  ['tilde-path', /only a shell takes ~/],
  ['empty-variable', /\} is empty; give it a value/],
  ['logger-wildcard', /covers only a logger of exactly that name/],
  ['short-age', /keeps hardly any archive/],
];

export function fromProblem({ level, message, position }: LocatedProblem): Finding {
  const severity = level.isMoreSpecificThan('ERROR') ? 'error' : level.isMoreSpecificThan('WARN') ? 'warning' : 'note';
  if (message.includes('is not a known element')) message += ' (for a plugin of your own, add --plugin MODULE)';
  return { rule: NAMED.find(([, words]) => words.test(message))?.[0] ?? 'load', severity, message, position };
}
