import type { SourceMap } from 'node:module';
import vm from 'node:vm';
import { linkedSourceMap } from './source-map-comment';
import { frameTexts, parseFrame } from './stack-trace-frames';
import { undefinedOnError } from '../platform/undefined-on-error';

interface SourcePosition {
  readonly path: string;
  readonly line: number;
}

/** Few source maps are cached, because they are large and are needed only when a call site logs for the first time. */
const MAX_MAPS = 32;

const nodeModule = (): typeof import('node:module') => process.getBuiltinModule('node:module');

const maps = new Map<string, SourceMap | undefined>();

/** The position in the original source of `frame`, which V8 reports as being in `file`. */
export function originalPosition(frame: NodeJS.CallSite, file: string): SourcePosition {
  const generated = { path: file, line: frame.getLineNumber() ?? -1 };
  // Deno has already applied the map to its frames.
  if (!file || process.versions.deno) return generated;
  // A test runner transforms files again, so a source map on disk does not match the code that runs.
  const compiled = undefinedOnError(() => fromTestRunner(frame));
  if (compiled && (compiled.path !== file || compiled.line !== generated.line)) return compiled;
  // If a source map is missing or broken, the generated position is used instead.
  return undefinedOnError(() => fromMap(frame, file)) ?? undefinedOnError(() => fromHook(Error, frame)) ?? generated;
}

function fromMap(frame: NodeJS.CallSite, file: string): SourcePosition | undefined {
  // Node has the map if it runs with --enable-source-maps, as tsx does.
  const map = nodeModule().findSourceMap(file) ?? storedMap(file);
  const line = frame.getLineNumber()! - 1;
  const entry = map?.findEntry(line, frame.getColumnNumber()! - 1);
  if (!entry || !('originalSource' in entry) || entry.generatedLine !== line || !entry.originalSource) return undefined;
  return { path: entry.originalSource, line: entry.originalLine + 1 };
}

/** Jest runs tests in a separate realm. From version 30, its stack trace hook is on the main realm's Error. */
function fromTestRunner(frame: NodeJS.CallSite): SourcePosition | undefined {
  const mainError = vm.runInThisContext('Error') as ErrorConstructor;
  return mainError === Error ? undefined : (fromHook(Error, frame) ?? fromHook(mainError, frame));
}

/** ts-node and Jest keep their maps in memory, and apply them only in the hook that formats stack traces. */
function fromHook(owner: ErrorConstructor, frame: NodeJS.CallSite): SourcePosition | undefined {
  const stack: unknown = owner.prepareStackTrace?.(new Error(), [frame]);
  const text = typeof stack === 'string' ? frameTexts(stack, '')[0] : undefined;
  const mapped = text === undefined ? undefined : parseFrame(text);
  return mapped?.path ? { path: mapped.path, line: mapped.lineNumber } : undefined;
}

function storedMap(file: string): SourceMap | undefined {
  const map = maps.has(file) ? maps.get(file) : undefinedOnError(() => loadMap(file));
  maps.delete(file);
  if (maps.size >= MAX_MAPS) maps.delete(maps.keys().next().value!);
  maps.set(file, map);
  return map;
}

function loadMap(file: string): SourceMap | undefined {
  const linked = linkedSourceMap(file);
  // The sources' text is most of a map, and is not needed.
  return linked && new (nodeModule().SourceMap)({ ...linked.map, sourcesContent: [] });
}
