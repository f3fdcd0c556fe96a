import type * as Original from '@decaflog/core';

const assigned = new Map<string, string>();

/** Holds only the properties that the program sets. There are no files, options or platform properties here. */
export const SystemProperties: typeof Original.SystemProperties = {
  set(key, value) {
    if (value === undefined || value === null) assigned.delete(key);
    else assigned.set(String(key), String(value));
  },
  get: (key) => assigned.get(key),
};
