import { preload } from '@decaflog/core/environment';
import type { PluginContext, Position, Script } from '@decaflog/core/plugins';
import { causeOf, formatPosition, status } from '@decaflog/core/status';
import { loadLuxon, loadRegexTranslator } from '@decaflog/core/formats';
import { commonBindings } from './common-bindings';
import type { Compiler, Program, Variables } from './program';
import { ScriptError } from './script-error';

const NAMED_SCRIPTS = Symbol('scripts');

/** The scripts that a ScriptRef can name. */
export const namedScripts = (context: PluginContext): Map<string, Script> =>
  context.shared(NAMED_SCRIPTS, () => new Map<string, Script>());

/** A script in a configuration. `origin` is where its text begins, in that file or in its own. */
export class LoadedScript implements Script {
  readonly #common: Variables;
  #program: Program | undefined;
  #reported = false;

  /** As in Log4j, a malformed script stays in its place and always fails. Without it, a filter would let all pass. */
  constructor(
    readonly name: string,
    private readonly compile: Compiler,
    source: string,
    private readonly origin: Position,
    context: PluginContext,
  ) {
    // A script can make a regular expression or parse a time in any of its runs.
    preload(loadRegexTranslator, loadLuxon);
    this.#common = commonBindings(context);
    const problem = this.load(source);
    if (problem) context.error(problem);
  }

  /** If `source` is malformed, it stays as it was and tells what is wrong. */
  load(source: string): string | undefined {
    try {
      this.#program = this.compile(source);
      this.#reported = false;
      return undefined;
    } catch (error) {
      return `the script "${this.name}" is malformed at ${formatPosition(this.#positionOf(error))}: ${causeOf(error)}`;
    }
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
