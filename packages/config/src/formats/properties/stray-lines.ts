import type { PropertyEntry } from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import { mayHoldSecret, type Report } from '@decaflog/core/status';

/** Matches the keys that the format defines, which are never taken for the rest of a secret. */
const OWN_KEY =
  /^(property|script|customLevel|filter|appender|logger|rootLogger)s?(\.|$)|^(name|dest|packages|status)$/;

/**
 * Leaves out each line that is the rest of a password or a private key, after a line that lacks its `\`. The format
 * takes such a line for a key without a value, and a message about an unknown key would quote it.
 */
export function withoutStrayLines(entries: readonly PropertyEntry[], file: string, report: Report): PropertyEntry[] {
  let followsSecret = false;
  return entries.filter(({ key, value, line, column }) => {
    if (followsSecret && /^=*$/.test(value) && !OWN_KEY.test(key)) {
      const message = 'this line has no value, and is ignored; to continue the line above it, end that one with \\';
      report(Level.WARN, message, { file, line, column });
      return false;
    }
    followsSecret = mayHoldSecret(`${key} ${value}`);
    return true;
  });
}
