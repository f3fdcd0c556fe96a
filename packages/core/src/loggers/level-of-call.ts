import { Level, type LevelLike } from '../levels/level';
import { toText } from '../values/to-text';
import { isPlainObject } from '../values/value-kinds';
import { didYouMean } from '../status/did-you-mean';
import { maskedEventText } from '../status/redactions';
import { errorOnce } from '../status/report-once';

/** Matches upper-case names, and the level names of winston, syslog and other libraries that Log4j does not have. */
const LIKE_A_LEVEL =
  /^([A-Z_]{3,20}|alert|audit|crit(ical)?|emerg(ency)?|err|fine(r|st)?|http|notice|severe|silly|verbose)$/;

/** Converts a level or its name to a Level; undefined for anything else. Never throws. */
export function knownLevel(level: unknown): Level | undefined {
  try {
    return Level.toLevel(level as LevelLike, undefined);
  } catch {
    // A revoked proxy refuses even `instanceof`.
    return undefined;
  }
}

/**
 * The level that a caller asked for. An unknown level is reported and treated as ERROR, so that the line is not lost.
 */
export function levelOfCall(level: unknown): Level {
  const found = knownLevel(level);
  if (!found)
    errorOnce(
      `"${maskedEventText(toText(level))}" is not a level, so it counts as ERROR; Level.forName makes new ones`,
    );
  return found ?? Level.ERROR;
}

/** The level and the other arguments of a call of `log`, which may start with a level or with its message. */
export function readLogCall(args: readonly unknown[]): [level: Level, ...args: unknown[]] {
  const [first, ...rest] = args;
  if (rest.length > 0 && (knownLevel(first) || isMeantAsLevel(first))) return [levelOfCall(first), ...rest];
  return (rest.length === 0 ? readRecord(first) : undefined) ?? [Level.INFO, ...args];
}

/**
 * Whether the first argument of `log` was probably meant as a level. A misspelt constant such as `Level.WARNING` is
 * `undefined`.
 */
function isMeantAsLevel(first: unknown): boolean {
  if (typeof first !== 'string') return first === undefined;
  if (LIKE_A_LEVEL.test(first)) return true;
  // The first letter must match, to tell a typo such as "wran" from an ordinary short word such as "run".
  const alike = Level.values().flatMap(({ name }) => (name[0] === first[0]?.toUpperCase() ? [name] : []));
  return /^[a-z]{4,8}$/i.test(first) && didYouMean(first, alike) !== '';
}

/** Reads winston's calling form, `log({ level, message, ...fields })`. */
function readRecord(record: unknown): [Level, object, string] | undefined {
  try {
    if (!isPlainObject(record)) return undefined;
    const { level, message, ...fields } = record;
    const known = knownLevel(level);
    return known && typeof message === 'string' ? [known, fields, message] : undefined;
  } catch {
    // A getter threw. The object is then logged as the message, which prints the failure.
    return undefined;
  }
}
