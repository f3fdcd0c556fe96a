import { isPlainObject } from '@decaflog/core';
import type * as Original from '../logger-name';

/** A bundle does not know its modules' paths, so where Node would name a logger after one, this is the root logger. */
export const loggerNameOf: typeof Original.loggerNameOf = (source) => {
  if (typeof source === 'string') return source;
  if (typeof source === 'function') return source.name;
  return source && !isPlainObject(source) ? source.constructor.name : '';
};
