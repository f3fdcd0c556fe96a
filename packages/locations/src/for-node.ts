import { isApplicationFile } from './application-files';
import { mapInComment, withInlineMap } from './transform/input-map';
import { MissingParserError } from './transform/parse';
import { transform } from './transform/transform';

let hasWarned = false;

/** The code to run for a file that Node is loading. It never throws, since the original code works too. */
export function transformForNode(code: string, file: string, sourceMapsEnabled: boolean): string {
  if (!isApplicationFile(file)) return code;
  try {
    // Only Node's own support for source maps reads the map from the code that runs. Other tools have their own copy.
    const options = {
      forBundle: false,
      inputMap: () => mapInComment(code, file),
      inputMapStaysInUse: !sourceMapsEnabled,
    };
    const result = transform(code, file, options);
    if (!result) return code;
    return result.inputMap ? withInlineMap(result.code, result.mapOnto(result.inputMap)) : result.code;
  } catch (error) {
    const problem =
      error instanceof MissingParserError ? error.message : `decaflog/locations failed on ${file}: ${error}.`;
    if (!hasWarned) process.emitWarning(`${problem} Call sites in such files are found by a stack capture.`);
    hasWarned = true;
    return code;
  }
}
