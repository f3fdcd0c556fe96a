import path from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../tsconfig.base.json';
import { ROOT } from './layout';

const options = { ...ts.convertCompilerOptionsFromJson(compilerOptions, ROOT).options, baseUrl: ROOT };

/**
 * The file of our own that `id` names, by the aliases of tsconfig.base.json; false for a dependency or a Node module.
 * The build cannot use the links in node_modules, because npm makes none when it installs us from a git URL.
 */
export function resolveSource(id: string, importer: string): string | false {
  if (!/^(\.|@decaflog\/|decaflog$)/.test(id)) return false;
  const { resolvedModule } = ts.resolveModuleName(id, importer, options, ts.sys);
  if (!resolvedModule) throw new Error(`${importer} imports ${id}, which cannot be found`);
  return path.resolve(resolvedModule.resolvedFileName);
}
