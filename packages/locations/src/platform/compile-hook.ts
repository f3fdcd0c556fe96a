// Node's documented hooks do not see a file that `require` loads: not at all on Node 20, and on later versions not if
// ts-node or tsx compiles it. All of these end in the undocumented `Module.prototype._compile`, with the final code.
import Module from 'node:module';

type Compile = (this: unknown, code: string, file: string, ...rest: unknown[]) => unknown;

/** Passes the code of each file that `require` loads from now on through `change`. */
export function onCompile(change: (code: string, file: string) => string): void {
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const compile = prototype._compile;
  prototype._compile = function (code, file, ...rest) {
    return compile.call(this, change(code, file), file, ...rest);
  };
}
