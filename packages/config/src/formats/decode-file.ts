import { decodeText } from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import type { Report } from '@decaflog/core/status';

/** Decodes a configuration file, and reports bytes that contradict `charset` at their line. */
export function decodeFile(file: string, bytes: Buffer, report: Report, charset?: string): string {
  return decodeText(bytes, {
    charset,
    warn: (message, line) => report(Level.WARN, message, { file, line, column: 1 }),
  });
}

/**
 * The encoding that an XML declaration names. Zero bytes are removed first, so that UTF-16 and UTF-32 can be read as
 * ASCII.
 */
export function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 2048).replaceAll('\0', '');
  return /^[^<]*<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'\s]+)/.exec(start)?.[1];
}
