import { isPlainObject } from '@decaflog/core';
import type * as Original from '../logger-name';

/** A bundle does not know the paths of its modules, so a logger for a module is the root logger here. */
export const loggerNameOf: typeof Original.loggerNameOf = (source) => {
  if (typeof source === 'string') return source;
  if (typeof source === 'function') return source.name;
  return source && !isPlainObject(source) ? source.constructor.name : '';
};
