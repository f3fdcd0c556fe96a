import type { CallSite } from './call-site';

/** The type names that V8 reports for the receiver of a function that is not a method of an application class. */
const NOT_CLASSES = new Set([
  'Object',
  'Function',
  'Module',
  'global',
  'Timeout',
  'Immediate',
  'process',
  '<anonymous>',
  // Bun reports this string for every receiver.
  'undefined',
]);

export const ANONYMOUS = '<anonymous>';

/** A file's name without its extension, which stands in for the class outside a method. */
export const stemOf = (fileName: string): string => fileName.replace(/\.[^.]*$/, '');

/** The last segment of a path or a `file:` URL. */
export function fileNameOf(path: string): string {
  const base = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return path.startsWith('file:') ? decode(base.replace(/[?#].*/, '')) : base;
}

/** Converts V8's description of a stack frame into a class, method, file and line, as Java would report them. */
export function describeSite(type: string | null, method: string | null, path: string, lineNumber: number): CallSite {
  const fileName = fileNameOf(path);
  // A function that was assigned to a property is named after the whole target, such as `exports.run`.
  const methodName = method?.slice(method.lastIndexOf('.') + 1) || ANONYMOUS;
  const isClass = type && methodName !== ANONYMOUS && !NOT_CLASSES.has(type);
  return { className: isClass ? type : stemOf(fileName), methodName, fileName, lineNumber };
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
