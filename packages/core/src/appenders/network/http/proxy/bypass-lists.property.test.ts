import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { matchesNonProxyHosts, matchesNoProxy } from './bypass-lists';

const junk = fc.string({ unit: fc.constantFrom(...'*.,:/[]%| 09a', '192.0.2.1', '::', '2001:db8::'), maxLength: 10 });
const urls = fc.constantFrom('http://a.example.com', 'https://192.0.2.1', 'http://[2001:db8::1]:9');

test('a host that is listed is matched, whatever else the list holds', () => {
  checkProperty(
    fc.property(junk, urls, (other, text) => {
      const url = new URL(text);
      expect(matchesNoProxy(url, `${other},${url.hostname}`)).toBe(true);
      expect(matchesNonProxyHosts(url, `${other}|${url.hostname}`)).toBe(true);
    }),
    1000,
  );
});
