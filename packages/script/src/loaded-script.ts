import type { Position } from '@decaflog/core/plugins/config-node';
import type { PluginContext } from '@decaflog/core/plugins/plugin-context';
import type { Script } from '@decaflog/core/scripts/script';
import { LocatedError } from '@decaflog/core/status/problem';
import { causeOf, status } from '@decaflog/core/status/status-logger';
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
  #program!: Program;
  #reported = false;

  /** Throws a LocatedError if `source` is malformed. */
  constructor(
    readonly name: string,
    private readonly compile: Compiler,
    source: string,
    private readonly origin: Position,
    context: PluginContext,
  ) {
    this.#common = commonBindings(context);
    this.load(source);
  }

  /** Throws a LocatedError, and stays as it was, if `source` is malformed. */
  load(source: string): void {
    try {
      this.#program = this.compile(source);
      this.#reported = false;
    } catch (error) {
      throw new LocatedError(`the script "${this.name}" is malformed: ${causeOf(error)}`, this.#positionOf(error));
    }
  }

  run(bindings: Readonly<Record<string, unknown>>): unknown {
    try {
      return this.#program((name) => (Object.hasOwn(bindings, name) ? (bindings[name] ?? null) : this.#common(name)));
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
