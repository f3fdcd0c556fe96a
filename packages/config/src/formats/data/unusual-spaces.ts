import { Level } from '@decaflog/core';
import { NO_BREAK_SPACE } from '@decaflog/core/formats';
import type { Report } from '@decaflog/core/status';
import type { DataValue } from './data-value';

const UNUSUAL_SPACE = /[^\S \t\r\n]|\u200b/;

/** Names the first no-break or similar space in `text`, or returns undefined if there is none. */
export function describeUnusualSpace(text: string): string | undefined {
  const space = UNUSUAL_SPACE.exec(text)?.[0];
  if (!space) return undefined;
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${NO_BREAK_SPACE.test(space) ? 'a no-break space' : 'an unusual space'} (U+${code})`;
}

/**
 * Reports keys that contain a no-break space, which often comes from copying a web page. It looks like indentation,
 * but is part of the key. The key is not quoted, because a malformed line may have put a password into it.
 */
export function reportUnusualSpaces(document: DataValue, report: Report): void {
  // A set, because YAML aliases make the same value appear many times.
  const values = new Set([document]);
  for (const value of values) {
    if (value.type === 'list') for (const item of value.items) values.add(item);
    if (value.type !== 'map') continue;
    for (const { key, position, value: child } of value.entries) {
      const space = describeUnusualSpace(key);
      const message = `this key contains ${space}, which counts as part of its name; replace it with an ordinary space`;
      if (space) report(Level.ERROR, message, position);
      values.add(child);
    }
  }
}
