// Jest counts only what runs in its own process. The tests' child processes run the bundles in dist/, and V8 records
// which of their characters ran. Here each statement that Jest knows is looked up in those bundles by its source map.
// A process that is killed by SIGKILL leaves no record.
import { generatedPositionFor, LEAST_UPPER_BOUND, TraceMap } from '@jridgewell/trace-mapping';
import type { CoverageMap, FileCoverage, Range } from 'istanbul-lib-coverage';
import fs from 'node:fs';
import type { Profiler } from 'node:inspector';
import path from 'node:path';
import { DIST } from './layout';

class Bundle {
  /** 1 for each character that ran in any process. */
  readonly #ran: Uint8Array;
  readonly #lineStarts: number[];
  readonly #map: TraceMap;

  constructor(file: string) {
    const code = fs.readFileSync(file, 'utf8');
    this.#ran = new Uint8Array(code.length);
    this.#lineStarts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
    this.#map = new TraceMap(fs.readFileSync(`${file}.map`, 'utf8'));
  }

  /** The names of the source files as the map has them, by absolute path. */
  get sources(): Map<string, string> {
    return new Map(this.#map.sources.map((name) => [path.resolve(DIST, name!), name!]));
  }

  /** V8's ranges are nested, and the innermost one says how often a character ran. */
  record({ functions }: Profiler.ScriptCoverage): void {
    const ranges = functions.flatMap(({ ranges }) => ranges);
    ranges.sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
    // A test may have changed its copy of the bundle, and then the offsets do not fit.
    if (ranges[0]?.endOffset !== this.#ran.length) return;
    const ran = new Uint8Array(this.#ran.length);
    for (const { startOffset, endOffset, count } of ranges) ran.fill(count > 0 ? 1 : 0, startOffset, endOffset);
    for (let offset = 0; offset < ran.length; offset++) this.#ran[offset]! |= ran[offset]!;
  }

  hasRun(source: string, { start }: Range): boolean {
    // The `else` that an `if` leaves out has no position.
    if (!start.line) return false;
    const { line, column } = generatedPositionFor(this.#map, { source, ...start, bias: LEAST_UPPER_BOUND });
    return line !== null && this.#ran[this.#lineStarts[line - 1]! + column] === 1;
  }
}

function addHits(file: FileCoverage, hasRun: (range: Range) => boolean): void {
  const { statementMap, fnMap, branchMap, s, f, b } = file;
  for (const [id, range] of Object.entries(statementMap)) if (hasRun(range)) s[id]!++;
  for (const [id, { loc }] of Object.entries(fnMap)) if (hasRun(loc)) f[id]!++;
  for (const [id, { type, locations }] of Object.entries(branchMap)) {
    // The first location of an `if` is the whole statement, which says nothing about the branch that was taken.
    if (type !== 'if') locations.forEach((range, index) => hasRun(range) && b[id]![index]!++);
  }
}

/** Adds what the processes recorded in the folder `records` to `coverage`. */
export function addChildCoverage(coverage: CoverageMap, records: string): void {
  const names = fs.readdirSync(DIST).filter((name) => fs.existsSync(path.join(DIST, `${name}.map`)));
  const bundles = new Map(names.map((name) => [name, new Bundle(path.join(DIST, name))]));
  for (const name of fs.readdirSync(records)) {
    // Some tests install a copy of dist/ in a folder of their own.
    for (const script of readRecord(path.join(records, name)))
      bundles.get(/\/dist\/([^/]+)$/.exec(script.url)?.[1] ?? '')?.record(script);
  }
  const known = new Set(coverage.files());
  for (const bundle of bundles.values()) {
    for (const [file, source] of bundle.sources)
      if (known.has(file)) addHits(coverage.fileCoverageFor(file), (range) => bundle.hasRun(source, range));
  }
}

function readRecord(file: string): Profiler.ScriptCoverage[] {
  try {
    return (JSON.parse(fs.readFileSync(file, 'utf8')) as { result: Profiler.ScriptCoverage[] }).result;
  } catch {
    // The process was killed while it wrote the record.
    return [];
  }
}
