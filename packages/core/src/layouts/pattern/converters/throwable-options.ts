import { EOL } from '../../../text/line-end';
import type { Frame } from '../../stack-trace';
import { parseWholeNumber, splitOption } from '../built-in-converter';

interface ThrowableOptions {
  maxLines: number;
  separator: string;
  /** A pattern to print at the end of each line. */
  suffix?: string;
  hides?: (frame: Frame) => boolean;
}

const SHORT = /^short(\.(className|methodName|lineNumber|fileName|message|localizedMessage))?$/i;

/** Parses the options that all throwable converters share. Throws if an option is unknown. */
export function parseThrowableOptions(given: readonly string[]): ThrowableOptions {
  // A depth and one other option may be written in the same braces, separated by a comma.
  const pair = given.length === 1 ? /^\s*(full|short|none|[+-]?\d+)\s*,(.*)$/is.exec(given[0]!) : null;
  const options: ThrowableOptions = { maxLines: Infinity, separator: EOL };
  for (const option of (pair?.slice(1) ?? given).map((each) => each.trim())) {
    const [, name, argument = ''] = /^(separator|filters|ansi|suffix|S)\((.*)\)$/s.exec(option) ?? [];
    if (name === 'separator') options.separator = argument;
    else if (name === 'filters') options.hides = frameFilter(splitOption(argument.trim()).filter(Boolean));
    else if (name === 'suffix' || name === 'S') options.suffix = argument;
    // Log4j accepts the ansi option but ignores it.
    else if (name === 'ansi' || option === 'ansi' || /^(full)?$/i.test(option)) continue;
    else if (/^none$/i.test(option)) options.maxLines = 0;
    else options.maxLines = SHORT.test(option) ? 2 : parseWholeNumber(option);
  }
  return options;
}

/**
 * In Java, `filters(…)` names packages. Here each name is matched against the start of a class name, of a built-in
 * module's name, or of a path inside node_modules.
 */
function frameFilter(prefixes: readonly string[]): (frame: Frame) => boolean {
  return ({ className, path }) => {
    const module = path.replaceAll('\\', '/').split('/node_modules/').at(-1)!;
    return prefixes.some((prefix) => className.startsWith(prefix) || module.startsWith(prefix));
  };
}
