import { formatEndpoint } from '../../delivery/connect';
import { setProxySettings } from '../fixtures/proxy-settings';
import { findProxy } from './find-proxy';

const PLAIN = 'http://logs.example.com/';
const SECURE = 'https://logs.example.com/';

/** This only chooses a proxy. Nothing is connected. */
function choose(url: string, settings: string) {
  setProxySettings(settings.split(' '));
  const warnings: string[] = [];
  const proxy = findProxy(new URL(url), (message) => warnings.push(message));
  return { proxy, route: proxy ? formatEndpoint(proxy) : 'direct', warnings };
}

// These are the results of ProxySelector.getDefault().select in JDK 17.
test.each([
  [PLAIN, 'http.proxyHost=p', 'p:80'],
  [SECURE, 'http.proxyHost=p', 'direct'],
  [PLAIN, 'https.proxyHost=p', 'direct'],
  [SECURE, 'https.proxyHost=p http.proxyPort=1', 'p:443'],
  [SECURE, 'proxyHost=p https.proxyPort=2', 'p:2'],
  [PLAIN, 'http.proxyHost=p proxyPort=3', 'p:3'],
  [PLAIN, 'http.proxyHost=p http.proxyPort=4 proxyPort=3', 'p:4'],
  [PLAIN, 'proxyHost=q http.proxyPort=4 proxyPort=3', 'q:3'],
  [PLAIN, 'http.proxyHost=p http.proxyPort=x', 'p:80'],
  [PLAIN, 'http.proxyHost=', 'direct'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=*.example.com', 'direct'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=example.com', 'p:80'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=a|LOGS.*', 'direct'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=*example*', 'direct'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=logs.*.com', 'p:80'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=a,logs.example.com', 'p:80'],
  [PLAIN, 'http.proxyHost=p http.nonProxyHosts=*', 'direct'],
  [SECURE, 'https.proxyHost=p http.nonProxyHosts=*.com', 'direct'],
  [SECURE, 'https.proxyHost=p https.nonProxyHosts=*.com', 'p:443'],
  ['http://localhost/', 'http.proxyHost=p', 'direct'],
  ['http://127.0.0.2/', 'http.proxyHost=p http.nonProxyHosts=a', 'direct'],
  ['http://[::1]/', 'http.proxyHost=p', 'direct'],
  ['http://localhost/', 'http.proxyHost=p http.nonProxyHosts=', 'p:80'],
])('as in Java, %s with %s: %s', (url, settings, route) => expect(choose(url, settings).route).toBe(route));

test.each([
  [PLAIN, 'HTTP_PROXY=http://p:1', 'p:1'],
  [PLAIN, 'http_proxy=p:1', 'p:1'],
  [SECURE, 'HTTP_PROXY=p:1', 'direct'],
  [SECURE, 'HTTPS_PROXY=http://[2001:db8::1]', '[2001:db8::1]:80'],
  [SECURE, 'https_proxy=https://p', 'p:443'],
  [PLAIN, 'HTTP_PROXY=p:1 http.proxyHost=q', 'q:80'],
  [PLAIN, 'HTTP_PROXY=p:1 http.nonProxyHosts=*', 'direct'],
  ['http://localhost/', 'HTTP_PROXY=p:1', 'direct'],
  [PLAIN, 'HTTP_PROXY=p:1 NO_PROXY=*', 'direct'],
  [PLAIN, 'HTTP_PROXY=p:1 no_proxy=a,EXAMPLE.com', 'direct'],
  [PLAIN, 'HTTP_PROXY=p:1 NO_PROXY=.example.com', 'direct'],
  [PLAIN, 'HTTP_PROXY=p:1 NO_PROXY=*.example.com:80', 'direct'],
  [PLAIN, 'HTTP_PROXY=p:1 NO_PROXY=example.com:81,ample.com,,.', 'p:1'],
  ['http://192.0.2.7/', 'HTTP_PROXY=p:1 NO_PROXY=192.0.2.0/24', 'direct'],
  ['http://192.0.2.7/', 'HTTP_PROXY=p:1 NO_PROXY=192.0.2.7:80', 'direct'],
  ['http://192.0.2.7/', 'HTTP_PROXY=p:1 NO_PROXY=2.7,192.0.2.8/29,192.0.2.0/99,::/0', 'p:1'],
  ['http://[2001:db8::1]/', 'HTTP_PROXY=p:1 NO_PROXY=2001:db8::/32', 'direct'],
  ['http://[2001:db8::1]/', 'HTTP_PROXY=p:1 NO_PROXY=2001:db8::1', 'direct'],
  ['http://[2001:db8::1]/', 'HTTP_PROXY=p:1 NO_PROXY=[2001:db8::1]:80', 'direct'],
])('%s with %s: %s', (url, settings, route) => expect(choose(url, settings).route).toBe(route));

test.each(['HTTP_PROXY=http://ada:p%40ss%@p', 'http.proxyHost=p http.proxyUser=ada http.proxyPassword=p@ss%'])(
  '%s has credentials',
  (settings) =>
    expect(choose(PLAIN, settings).proxy!.headers).toEqual({ 'Proxy-Authorization': `Basic ${btoa('ada:p@ss%')}` }),
);

test.each([
  'HTTP_PROXY=socks5://ada:secret@p',
  'HTTP_PROXY=http://ada:secret@',
  'HTTP_PROXY=http://ada:1234/secret@p',
  'http.proxyHost=http://ada:secret@p',
  'socksProxyHost=p',
])('%s is reported without its password', (settings) => {
  const { route, warnings } = choose(PLAIN, settings);
  expect([route, warnings]).toEqual(['direct', [expect.stringMatching(`^${settings.split('=')[0]} is ignored`)]]);
  expect(warnings[0]).not.toContain('secret');
});
