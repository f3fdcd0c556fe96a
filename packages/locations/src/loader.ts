// `decaflog/locations/loader`: a loader for webpack and Turbopack.
import { isApplicationFile } from './application-files';
import { mapInComment, type RawMap } from './transform/input-map';
import { transform } from './transform/transform';

interface LoaderContext {
  readonly resourcePath: string;
  callback(error: null, code: string, map?: object): void;
}

function locationsLoader(this: LoaderContext, code: string, map?: object | string): void {
  const file = this.resourcePath;
  const given = (typeof map === 'string' ? JSON.parse(map) : map) as RawMap | undefined;
  const inputMap = () => given ?? mapInComment(code, file);
  const result = isApplicationFile(file) ? transform(code, file, { forBundle: true, inputMap }) : undefined;
  this.callback(null, result?.code ?? code, result?.mapOnto(result.inputMap) ?? given);
}

export = locationsLoader;
