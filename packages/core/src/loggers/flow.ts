import { MarkerManager, type Marker } from '../markers/marker';

const child = (name: string, parent: string): Marker =>
  MarkerManager.getMarker(name).addParents(MarkerManager.getMarker(parent));

export const ENTER = child('ENTER', 'FLOW');
export const EXIT = child('EXIT', 'FLOW');
export const THROWING = child('THROWING', 'EXCEPTION');
export const CATCHING = child('CATCHING', 'EXCEPTION');

/** The message and parameters for `traceEntry`. */
export function entryArguments(format: string | null | undefined, parameters: readonly unknown[]): unknown[] {
  format ||= parameters.length > 0 ? `params(${parameters.map(() => '{}').join(', ')})` : undefined;
  return [format ? `Enter ${format}` : 'Enter', ...parameters];
}

/** The message and parameters for `traceExit`. */
export function exitArguments(format: unknown, result: unknown): unknown[] {
  // A result that is a function must be printed, not called as a supplier.
  const parameters = result === undefined || result === null ? [] : [() => result];
  format ||= parameters.length > 0 ? 'with({})' : undefined;
  return [typeof format === 'string' ? `Exit ${format}` : 'Exit', ...parameters];
}
