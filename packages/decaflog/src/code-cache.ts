// Most of the start-up time is V8 compiling. So the build keeps the bytecode of a typical start, for the V8 version that
// it ran on. Without a cache that fits, the package loads in the ordinary way.
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

/** Gets each script that has no cache yet, with a function that writes one from its state at that time. */
export type Recorder = (write: () => void) => void;

type Require = (id: string) => unknown;

/** The one dependency that every start with an XML file compiles. */
const PARSER = 'fast-xml-parser';

/** The exports of runtime.cjs beside `owner`, or undefined if the caller has to `require` it. */
export function loadCachedRuntime(owner: unknown, record?: Recorder): unknown {
  // A bundler has moved the files, and a test runner such as jest must run them in its own sandbox.
  if (!(owner instanceof Module)) return undefined;
  const file = path.join(owner.path, 'runtime.cjs');
  const { createRequire } = Module;
  const plain = createRequire(file);
  let parser: unknown;
  const cacheOf = (name: string): string => path.join(owner.path, `${name}-v8-${process.versions.v8}.cache`);
  const cached: Require = (id) =>
    id === PARSER ? (parser ??= run(plain.resolve(id), cacheOf(id), plain, record) ?? plain(id)) : plain(id);
  return run(file, cacheOf('runtime'), Object.assign(cached, plain), record);
}

/** A cache is its source and then the bytecode. V8 compares only the length, and would run old code for a patched file. */
function run(file: string, cacheFile: string, require: Require, record: Recorder | undefined): unknown {
  const cache = record ? undefined : readIfPresent(cacheFile);
  const source = cache || record ? readIfPresent(file) : undefined;
  if (!source || (cache && !source.equals(cache.subarray(0, source.length)))) return undefined;
  const script = new Script(`(function (exports, require, module) {${source.toString()}\n})`, {
    filename: file,
    cachedData: cache?.subarray(source.length),
  });
  record?.(() => fs.writeFileSync(cacheFile, Buffer.concat([source, script.createCachedData()])));
  const loaded = { exports: {} };
  (script.runInThisContext() as (...args: unknown[]) => void).call(loaded.exports, loaded.exports, require, loaded);
  return loaded.exports;
}

function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
