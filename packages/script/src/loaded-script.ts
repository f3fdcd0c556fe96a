import { preload } from '@decaflog/core/environment';
import type { PluginContext, Position, Script } from '@decaflog/core/plugins';
import { causeOf, formatPosition, status } from '@decaflog/core/status';
import { loadLuxon, loadRegexTranslator } from '@decaflog/core/formats';
import { Level } from '@decaflog/core';
import type { ScriptProblem } from '@decaflog/core/plugins';
import { NameChecker } from './checks/name-checker';
import { commonBindings } from './common-bindings';
import type { Compiler, Program, Variables } from './program';
import { ScriptError } from './script-error';

const NAMED_SCRIPTS = Symbol('scripts');

/** The scripts that a ScriptRef can name. */
export const namedScripts = (context: PluginContext): Map<string, LoadedScript> =>
  context.shared(NAMED_SCRIPTS, () => new Map<string, LoadedScript>());

/** A script in a configuration. `origin` is where its text begins, in the configuration or in the script's file. */
export class LoadedScript implements Script {
  readonly #common: Variables;
  #program: Program | undefined;
  #reported = false;
  /** A named script is checked for each of its uses, but each problem is reported only once. */
  readonly #problems = new Set<string>();

  /** As in Log4j, a malformed script is kept and always fails. If it were left out, its filter would let every event pass. */
  constructor(
    readonly name: string,
    private readonly compile: Compiler,
    source: string,
    private readonly origin: Position,
    context: PluginContext,
  ) {
    // Any run of the script may compile a regular expression or parse a date.
    preload(loadRegexTranslator, loadLuxon);
    this.#common = commonBindings(context);
    const problem = this.load(source);
    if (problem) context.error(problem);
  }

  /** Replaces the script's code. If `source` is malformed, this keeps the old code and returns the error message. */
  load(source: string): string | undefined {
    try {
      this.#program = this.compile(source);
      this.#reported = false;
      return undefined;
    } catch (error) {
      return `the script "${this.name}" is malformed at ${formatPosition(this.#positionOf(error))}: ${causeOf(error)}`;
    }
  }

  check(owner: string, contextWide: boolean): ScriptProblem[] {
    const checker = new NameChecker(owner, contextWide, (name) => this.#common(name) !== undefined);
    this.#program?.check(checker);
    return checker.findings.flatMap(({ severity, message, offset }) => {
      if (this.#problems.has(message)) return [];
      this.#problems.add(message);
      const position = this.#positionOf(ScriptError.at(this.#program!.source, offset, message));
      return { level: Level.valueOf(severity), message: `The script "${this.name}" ${message}`, position };
    });
  }

  run(bindings: Readonly<Record<string, unknown>>): unknown {
    try {
      return this.#program?.((name) => (Object.hasOwn(bindings, name) ? (bindings[name] ?? null) : this.#common(name)));
    } catch (error) {
      if (!this.#reported) {
        const message = `The script "${this.name}" failed: ${causeOf(error)}; further failures are not reported`;
        status.error(message, this.#positionOf(error));
      }
      this.#reported = true;
      return undefined;
    }
  }

  #positionOf(error: unknown): Position {
    if (!(error instanceof ScriptError)) return this.origin;
    const { file, line, column } = this.origin;
    return { file, line: line + error.line - 1, column: error.column + (error.line === 1 ? column - 1 : 0) };
  }
}
