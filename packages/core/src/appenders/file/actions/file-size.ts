import { custom, type Attribute } from '../../../plugins/attributes';

const UNITS = ['', 'K', 'M', 'G', 'T'];

/**
 * Parses a size such as `512`, `10 KB`, `1.5M`, `2gb` or `1TB` into bytes. A KB is 1,024 bytes. Throws if it is
 * invalid.
 */
export function parseFileSize(text: string, warn?: (message: string) => void): number {
  const match = /^(\d+(?:[.,]\d+)?)\s*([KMGT]?)B?$/i.exec(text.trim());
  if (!match) throw new Error('it is not a size such as 500KB, 10MB or 1.5GB');
  const [, amount = '', unit = ''] = match;
  // Log4j reads the comma as a thousands separator, wherever it stands.
  const digits = amount.replace(',', '');
  if (/,(?!\d{3}$)/.test(amount)) warn?.(`a comma is no decimal point, so ${amount} counts as ${digits}`);
  return Math.min(Math.floor(Number(digits) * 1024 ** UNITS.indexOf(unit.toUpperCase())), Number.MAX_SAFE_INTEGER);
}

/** An attribute that gives a number of bytes. */
export function fileSize(description: string): Attribute<number | undefined> {
  return custom('size', description, parseFileSize);
}
