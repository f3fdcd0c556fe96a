import path from 'node:path';

export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

/**
 * Whether the file is the application's own. Parsing all its dependencies would slow down every start and every build.
 * This code runs from decaflog's dist/, which is outside node_modules if the package is linked.
 */
export const isApplicationFile = (file: string): boolean =>
  !/[\\/]node_modules[\\/]/.test(file) && !path.normalize(file).startsWith(__dirname + path.sep);
