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

/** Converts V8's description of a stack frame into a class, method, file and line, as Java would report them. */
export function describeSite(type: string | null, method: string | null, path: string, lineNumber: number): CallSite {
  const base = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const fileName = path.startsWith('file:') ? decode(base.replace(/[?#].*/, '')) : base;
  const isClass = type && method && method !== '<anonymous>' && !NOT_CLASSES.has(type);
  return {
    className: isClass ? type : fileName.replace(/\.[^.]*$/, ''),
    // A function that was assigned to a property is named after the whole target, such as `exports.run`.
    methodName: method?.slice(method.lastIndexOf('.') + 1) || '<anonymous>',
    fileName,
    lineNumber,
  };
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
