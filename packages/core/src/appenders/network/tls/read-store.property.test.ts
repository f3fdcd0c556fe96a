import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import fs from 'node:fs';
import { certificate, STORE_PASSWORD } from '../fixtures/peers';
import { readStore } from './read-store';

test.each(['client.pem', 'client.p12'])('a damaged %s is read, or refused by its name', (name) => {
  const whole = fs.readFileSync(certificate(name));
  const index = fc.nat(whole.length - 1);
  checkProperty(
    fc.property(index, fc.nat(255), fc.option(index), (at, byte, end) => {
      const damaged = Buffer.from(whole).fill(byte, at, at + 1);
      let outcome;
      try {
        outcome = `read ${readStore(damaged.subarray(0, end ?? undefined), STORE_PASSWORD, 'store').keys.length}`;
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toMatch(/^read [01]$|^"store" /);
      expect(outcome).not.toContain(STORE_PASSWORD);
    }),
    60,
  );
});

test('PEM that has lost its line ends is read', () => {
  const text = fs.readFileSync(certificate('client.pem'), 'utf8').replaceAll('\n', ' ');
  const { keys, certificates } = readStore(Buffer.from(text), undefined, 'inline');
  expect(certificates[0]!.checkPrivateKey(keys[0]!)).toBe(true);
});
