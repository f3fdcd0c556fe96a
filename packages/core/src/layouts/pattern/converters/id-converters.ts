import type * as Crypto from 'node:crypto';
import { defineConverter } from '../built-in-converter';

/** From the start of the Gregorian calendar to 1970, in units of 100 ns. */
const UUID_EPOCH = 122_192_928_000_000_000n;

const crypto = (): typeof Crypto => require('node:crypto') as typeof Crypto;

let sequence = 0;
let lastTicks = 0n;
let uuidTail: string | undefined;

/**
 * A version 1 UUID of RFC 9562. Its node id is random, as the multicast bit indicates, so it reveals no hardware
 * address.
 */
function timeUuid(): string {
  if (!uuidTail) {
    const bytes = crypto().randomBytes(8);
    bytes[0] = (bytes[0]! & 0x3f) | 0x80;
    bytes[2]! |= 1;
    uuidTail = `${bytes.toString('hex', 0, 2)}-${bytes.toString('hex', 2)}`;
  }
  const now = BigInt(Date.now()) * 10_000n + UUID_EPOCH;
  lastTicks = now > lastTicks ? now : lastTicks + 1n;
  const time = lastTicks.toString(16).padStart(15, '0');
  return `${time.slice(7)}-${time.slice(3, 7)}-1${time.slice(0, 3)}-${uuidTail}`;
}

export const idConverters = [
  defineConverter('sn sequenceNumber', 'A number that grows each time any layout prints it.', {
    compile: () => (event) => `${event.trace ? sequence + 1 : ++sequence}`,
  }),
  defineConverter('u uuid', 'A new UUID, of the kind `{TIME}` (the default) or `{RANDOM}`.', {
    compile([kind = 'TIME', surplus], tools) {
      if (surplus !== undefined || !/^(TIME|RANDOM)$/i.test(kind)) tools.warn('its one option is TIME or RANDOM');
      if (kind.toUpperCase() !== 'RANDOM') return timeUuid;
      const { randomUUID } = crypto();
      return () => randomUUID();
    },
  }),
];
