import type { CallSite } from '../../../events/call-site';
import { compileAbbreviator } from '../abbreviator';
import { defineConverter } from '../built-in-converter';
import { Reads } from '../segment';

const locationConverter = (words: string, description: string, print: (site: CallSite) => string) =>
  defineConverter(words, description, {
    reads: Reads.site,
    requiresLocation: true,
    compile:
      () =>
      ({ source }) =>
        source ? print(source) : '',
  });

function fullLocation({ className, methodName, fileName, lineNumber }: CallSite): string {
  return `${className}.${methodName}(${lineNumber < 0 ? 'Unknown Source' : `${fileName}:${lineNumber}`})`;
}

export const locationConverters = [
  defineConverter(
    'C class',
    "The caller's class, or else its file name without the extension; `{precision}` shortens it.",
    {
      reads: Reads.site,
      requiresLocation: true,
      compile([precision]) {
        const abbreviate = compileAbbreviator(precision);
        return ({ source }) => (source ? abbreviate(source.className) : '?');
      },
    },
  ),
  locationConverter('M method', "The caller's function.", (site) => site.methodName),
  locationConverter('F file', "The base name of the caller's file.", (site) => site.fileName),
  locationConverter('L line', "The caller's line.", (site) => `${site.lineNumber}`),
  locationConverter('l location', 'The caller, as `Class.method(file:line)`.', fullLocation),
];
