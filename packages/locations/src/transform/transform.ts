// The source transform. It only inserts text, and only around the object of a call such as `log.info(…)`.
import { ANONYMOUS, fileNameOf, LOCATE, writeTag } from '@decaflog/core/call-sites';
import type { AnyNode } from 'acorn';
import { createHash } from 'node:crypto';
import { frameFinder } from './enclosing-function';
import { originFinder, type OriginFinder, type RawMap } from './input-map';
import { findLoggingCalls, insertionsFor, MAY_LOG, type Insertion } from './logging-calls';
import { identityMappings, positionFinder, shiftMappings, type Position } from './mappings';
import { allPaths, parse, type Path } from './parse';

export interface TransformOptions {
  /** Whether a bundler will move and rename the code. The tags then contain the names from the source. */
  readonly forBundle: boolean;
  /** Gives the map from the code to its source, if it was compiled. It is called only for code with a logging call. */
  readonly inputMap: () => RawMap | undefined;
  /** Whether stack frames will be looked up in the input map, although it does not know about the inserted text. */
  readonly inputMapStaysInUse?: boolean;
}

export interface Transformed {
  readonly code: string;
  readonly inputMap: RawMap | undefined;
  /** The map from the new code to the source of `base`, or without one, to the code that was given. */
  mapOnto(base: RawMap | undefined): RawMap;
}

/** Tags the logging calls. Returns undefined if there are none, or if the code has a syntax error. */
export function transform(code: string, file: string, options: TransformOptions): Transformed | undefined {
  const program = MAY_LOG.test(code) && !code.includes(LOCATE) ? parse(code, file) : undefined;
  const paths = program ? allPaths(program) : [];
  const calls = paths.some(declaresGlobalThis) ? [] : findLoggingCalls(paths);
  if (calls.length === 0) return undefined;

  const { forBundle } = options;
  const inputMap = options.inputMap();
  const positionAt = positionFinder(code);
  const frameOf = frameFinder(paths);
  const unmapped: OriginFinder = ({ line }) =>
    forBundle ? { fileName: fileNameOf(file), lineNumber: line + 1 } : undefined;
  const originOf = inputMap ? originFinder(inputMap) : unmapped;
  // A bundle must be the same wherever it is built, so its ids do not depend on the file's folder.
  const hash = createHash('sha256').update(forBundle ? code : file + code);
  const fileId = hash.digest('base64url').slice(0, 8);

  let edits = calls.map((call, index) => {
    const { receiver, receiverCode, ...names } = frameOf(call.path);
    const origin = originOf(positionAt(call.method.start));
    // An anonymous function has no class, so with its name in the tag, the receiver does not matter.
    const isComplete = forBundle && origin !== undefined && names.methodName === ANONYMOUS;
    const id = fileId + index;
    const tag = writeTag({ id, receiver: isComplete ? 'none' : receiver, ...origin, ...(forBundle && names) });
    const insertions = insertionsFor(call, tag, isComplete ? undefined : receiverCode);
    return { call: call.path.node, insertions };
  });
  if (inputMap && options.inputMapStaysInUse) {
    const lines = linesThatMustStay(paths, edits, positionAt, originOf);
    edits = edits.filter(({ insertions }) => !insertions.some(({ offset }) => lines.has(positionAt(offset).line)));
  }

  // The sort is stable, and an outer call comes before the calls in its object, which may start at the same offset.
  const insertions = edits.flatMap((edit) => edit.insertions).sort((a, b) => a.offset - b.offset);
  return {
    code: insert(code, insertions),
    inputMap,
    mapOnto(base) {
      base ??= { version: 3, sources: [file], sourcesContent: [code], names: [], mappings: identityMappings(code) };
      const shifts = insertions.map(({ offset, text }) => ({ ...positionAt(offset), length: text.length }));
      return { ...base, mappings: shiftMappings(base.mappings, shifts) };
    },
  };
}

/** Whether this is a declaration that hides the global object from the inserted text. */
function declaresGlobalThis({ node, key, parent }: Path): boolean {
  if (node.type !== 'Identifier' || node.name !== 'globalThis') return false;
  const holder = key === 'value' ? parent!.parent! : parent!;
  return /^(id|params?|local)$/.test(key) || /Pattern$|^RestElement$/.test(holder.node.type);
}

function insert(code: string, insertions: readonly Insertion[]): string {
  const pieces = insertions.map(({ offset, text }, n) => code.slice(insertions[n - 1]?.offset ?? 0, offset) + text);
  return pieces.join('') + code.slice(insertions.at(-1)?.offset ?? 0);
}

/**
 * A compiler may join several lines of the source into one. If text is inserted there, an unchanged map can give a wrong
 * line for the rest of it. These are the lines where that would happen to a call without a tag, or to a `throw`.
 */
function linesThatMustStay(
  paths: readonly Path[],
  edits: readonly { call: AnyNode; insertions: Insertion[] }[],
  positionAt: (offset: number) => Position,
  originOf: OriginFinder,
): Set<number> {
  const tagged = new Set(edits.map(({ call }) => call));
  const byLine = new Map<number, Insertion[]>();
  for (const insertion of edits.flatMap(({ insertions }) => insertions)) {
    const { line } = positionAt(insertion.offset);
    if (!byLine.get(line)?.push(insertion)) byLine.set(line, [insertion]);
  }
  const lines = new Set<number>();
  for (const { node } of paths) {
    if (tagged.has(node) || !/^((Call|New)Expression|ThrowStatement)$/.test(node.type)) continue;
    const isMethodCall = node.type === 'CallExpression' && node.callee.type === 'MemberExpression';
    const offset = isMethodCall ? (node.callee as { property: AnyNode }).property.start : node.start;
    const { line, column } = positionAt(offset);
    if (lines.has(line)) continue;
    const shift = byLine.get(line)?.reduce((sum, each) => sum + (each.offset <= offset ? each.text.length : 0), 0);
    if (shift && originOf({ line, column })?.lineNumber !== originOf({ line, column: column + shift })?.lineNumber)
      lines.add(line);
  }
  return lines;
}
