// Most of the start-up time is V8 compiling. So the build keeps the bytecode of a typical start, for the V8 version that
// it ran on. Without a cache that fits, the package loads in the ordinary way.
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import type { Module } from 'node:module';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

/** Gets each script that has no cache yet, with a function that writes one from its state at that time. */
export type Recorder = (write: () => void) => void;

const RUNTIME = './runtime.cjs';
/** The one dependency that every start with an XML file compiles. */
const PARSER = 'fast-xml-parser';
const PARSER_FILE = `${PARSER}/lib/fxp.cjs`;

const HEAD = '(function (exports, require, module) {';
const TAIL = '\n})';
const CHUNK = 32 * 1024;

/** The exports of runtime.cjs beside `owner`, or undefined if the caller has to `require` it. */
export function loadCachedRuntime(owner: unknown, record?: Recorder): unknown {
  // A bundler has moved the files, and a test runner such as jest must run them in its own sandbox.
  // Loading `node:module` for an `instanceof` would take a third of a millisecond.
  if ((owner as object | undefined)?.constructor?.name !== 'Module') return undefined;
  const loaded = new Map<string, unknown>();

  function require(this: void, id: string): unknown {
    const { paths, path } = owner as Module;
    if (loaded.has(id)) return loaded.get(id);
    let script;
    // Our own files are all run here, with or without a cache, so that each is loaded once.
    if (id.startsWith('./')) script = cached(id, join(path, id)) ?? compile(join(path, id));
    // Asking Node where the parser is takes longer than loading it.
    else if (id === PARSER) script = cached(id, paths.map((folder) => join(folder, PARSER_FILE)).find(existsSync));
    return script ? run(id, script) : (owner as Module).require(id);
  }

  function run(id: string, script: Script): unknown {
    const module = { exports: {} };
    (script.runInThisContext() as (...args: unknown[]) => void).call(module.exports, module.exports, require, module);
    loaded.set(id, module.exports);
    return module.exports;
  }

  function cached(id: string, file: string | undefined): Script | undefined {
    if (file === undefined) return undefined;
    const cacheFile = join((owner as Module).path, `${basename(id, '.cjs')}-v8-${process.versions.v8}.cache`);
    if (!record) return readCache(file, cacheFile);
    const script = compile(file);
    record(() => writeCache(file, cacheFile, script));
    return script;
  }

  const runtime = cached(RUNTIME, join((owner as Module).path, RUNTIME));
  return runtime && run(RUNTIME, runtime);
}

const compile = (filename: string): Script => new Script(HEAD + readFileSync(filename, 'utf8') + TAIL, { filename });

/** A cache is its script's text and then the bytecode. */
function writeCache(file: string, cacheFile: string, script: Script): void {
  const parts = [Buffer.from(HEAD), readFileSync(file), Buffer.from(TAIL), script.createCachedData()];
  writeFileSync(cacheFile, Buffer.concat(parts));
}

function readCache(filename: string, cacheFile: string): Script | undefined {
  const opened: number[] = [];
  const open = (file: string): number => opened[opened.push(openSync(file, 'r')) - 1]!;
  try {
    const [cache, source] = [open(cacheFile), open(filename)];
    const end = HEAD.length + statSync(filename).size + TAIL.length;
    const codeLength = statSync(cacheFile).size - end;
    // Touching new memory costs more than reading, so one buffer takes the text and then the bytecode.
    const buffer = Buffer.allocUnsafeSlow(Math.max(end + CHUNK, codeLength));
    if (readSync(cache, buffer, 0, end, 0) < end) return undefined;
    // V8 compares only the length, and would run old code for a patched file.
    if (!hasContent(source, buffer.subarray(HEAD.length, end - TAIL.length), buffer.subarray(end))) return undefined;
    const text = buffer.toString('utf8', 0, end);
    if (!text.endsWith(TAIL) || readSync(cache, buffer, 0, codeLength, end) < codeLength) return undefined;
    return new Script(text, { filename, cachedData: buffer.subarray(0, codeLength) });
  } catch {
    return undefined;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}

function hasContent(descriptor: number, expected: Buffer, spare: Buffer): boolean {
  for (let at = 0; at < expected.length; at += CHUNK) {
    const length = readSync(descriptor, spare, 0, CHUNK, at);
    if (!spare.subarray(0, length).equals(expected.subarray(at, at + CHUNK))) return false;
  }
  return true;
}
