import { didYouMean } from '@decaflog/core/status';
import type { JavaClass } from '../java/classes';
import { capitalized, findMethod, memberNames } from '../java/members';
import { isMap } from '../java/values';
import { knownType, resultType, STATIC_RESULTS, type KnownType } from './known-types';

interface Finding {
  /** INFO is for something that works here but not in Log4j. */
  readonly severity: 'ERROR' | 'WARN' | 'INFO';
  /** Continues the sentence that starts with the script's name. */
  readonly message: string;
  readonly offset: number;
}

/** The variables that each element passes to its script, with their types where those are known. */
const VARIABLES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'context-wide ScriptFilter': {
    ...{ logger: 'Logger', loggerName: 'String', level: 'Level', marker: 'Marker', message: 'Message' },
    ...{ parameters: 'List', throwable: 'Throwable' },
  },
  ScriptFilter: { logEvent: 'LogEvent' },
  ScriptPatternSelector: { logEvent: 'LogEvent' },
  Routing: { staticVariables: 'Map' },
  Routes: { logEvent: 'LogEvent', staticVariables: 'Map' },
  ScriptAppenderSelector: {},
  ScriptCondition: { basePath: 'Path', pathList: 'List' },
  ScriptArbiter: {},
};

/** Log4j passes only these variables to a filter's script. */
const LOG4J_FILTER_VARIABLES =
  /^(logEvent|logger|level|marker|message|parameters|throwable|substitutor|hostName|contextName)$/;

/** Members that exist here but not in Java, with what to write instead. `*` is any property. */
const NOT_IN_JAVA: Readonly<Record<string, string>> = {
  'LogEvent.throwable': 'thrown',
  'LogEvent.getThrowable': 'getThrown()',
  'ReadOnlyStringMap.get': 'getValue(key)',
  'ReadOnlyStringMap.*': 'getValue(key)',
};

/** Checks the names that a script uses, and collects the problems. Each language walks its own syntax tree. */
export class NameChecker {
  readonly findings: Finding[] = [];
  /** Set inside a `try` block, where the script may rely on an unknown name to fail. */
  muted = false;
  readonly #owner: string;
  readonly #isCommon: (name: string) => boolean;

  /** `isCommon` recognizes the variables that every script has, which include the configuration's properties. */
  constructor(owner: string, contextWide: boolean, isCommon: (name: string) => boolean) {
    this.#owner = contextWide ? `context-wide ${owner}` : owner;
    this.#isCommon = isCommon;
  }

  report(severity: Finding['severity'], message: string, offset: number): void {
    if (!this.muted) this.findings.push({ severity, message, offset });
  }

  /** Notes something that works here, but fails when Java's Log4j reads the same file. */
  notePortability(what: string, advice: string, offset: number): void {
    this.report('INFO', `uses ${what}, which works here but not in Log4j${advice && `; ${advice}`}`, offset);
  }

  hasVariable(name: string): boolean {
    return Object.hasOwn(VARIABLES[this.#owner] ?? {}, name) || this.#isCommon(name);
  }

  /** Checks a variable that the script does not define. `ownNames` are those that it does define. */
  variable(name: string, offset: number, ownNames: Iterable<string>): KnownType | undefined {
    const variables = VARIABLES[this.#owner];
    // A third party's element may pass any variable.
    if (!variables) return undefined;
    if (this.hasVariable(name)) {
      if (this.#owner.endsWith('ScriptFilter') && !LOG4J_FILTER_VARIABLES.test(name))
        this.notePortability(`the variable "${name}"`, '', offset);
      return knownType(variables[name]);
    }
    const names = Object.keys(variables);
    const isElsewhere = Object.values(VARIABLES).some((others) => Object.hasOwn(others, name));
    const available = names.length ? `; a ${this.#owner} has ${names.join(', ')}` : '';
    const hint = (isElsewhere ? '' : didYouMean(name, [...names, ...ownNames])) || available;
    if (/^\p{Lu}/u.test(name))
      this.report('ERROR', `uses "${name}", which is neither a variable nor an available class`, offset);
    else this.report('ERROR', `uses the variable "${name}", which does not exist here${hint}`, offset);
    return undefined;
  }

  classType(type: JavaClass): KnownType {
    return { name: type.simpleName, samples: [type], results: STATIC_RESULTS[type.simpleName] ?? {} };
  }

  /** Checks a member of a value of a known type, and returns the member's type. */
  member(
    type: KnownType,
    kind: 'method' | 'property',
    name: string,
    offset: number,
    severity: Finding['severity'] = 'ERROR',
  ): KnownType | undefined {
    const isEntry = kind === 'property' && name !== 'empty' && name !== 'class';
    const advice = NOT_IN_JAVA[`${type.name}.${name}`] ?? (isEntry ? NOT_IN_JAVA[`${type.name}.*`] : undefined);
    if (advice) this.notePortability(`"${name}" of a ${type.name}`, `write ${advice}`, offset);
    if (type.samples.some((sample) => hasMember(sample, kind, name))) return resultType(type, name);
    const names = type.samples.flatMap(memberNames);
    if (!type.open) {
      const message = `uses the ${kind} "${name}", which ${type.name} does not have here`;
      return void this.report(severity, message + didYouMean(name, names), offset);
    }
    // The application's own class may have the member, so only a likely typing error is reported.
    const similar = names.filter((known) => known.length > 7 && Math.abs(known.length - name.length) < 2);
    const hint = didYouMean(
      name,
      similar.filter((known) => known.slice(0, 4) === name.slice(0, 4)),
    );
    if (hint) this.report('WARN', `uses the ${kind} "${name}", which no built-in ${type.name} has${hint}`, offset);
    return undefined;
  }
}

/** This must not call a getter, since a sample is not a complete object. */
function hasMember(sample: unknown, kind: 'method' | 'property', name: string): boolean {
  // On a map any name is a key, and on a list a property is collected from the items.
  if (kind === 'property' && (isMap(sample) || Array.isArray(sample))) return true;
  if (findMethod(sample, name)) return true;
  if (kind === 'method') return false;
  return (
    ['get', 'is'].some((verb) => findMethod(sample, verb + capitalized(name))) || memberNames(sample).includes(name)
  );
}
