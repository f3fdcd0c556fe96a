// The module customization hooks for ES modules. On older versions of Node this file runs in the hooks' own thread.
import type { LoadFnOutput, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformForNode } from './for-node';

/** CommonJS is left to platform/compile-hook.ts, because Node loads it differently once a hook has supplied its source. */
export function transformModule(url: string, loaded: LoadFnOutput, sourceMapsEnabled: boolean): LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source as Uint8Array);
  const transformed = transformForNode(code, fileURLToPath(url), sourceMapsEnabled);
  return transformed === code ? loaded : { ...loaded, source: transformed };
}

let sourceMapsInApplication = false;

export function initialize(sourceMapsEnabled: boolean): void {
  sourceMapsInApplication = sourceMapsEnabled;
}

export const load: LoadHook = async (url, context, nextLoad) =>
  transformModule(url, await nextLoad(url, context), sourceMapsInApplication);
