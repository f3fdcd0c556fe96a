import { unescape } from 'node:querystring';
import { environmentVariable, givenProperty } from '../../../../environment/system-properties';
import { unbracket, type Endpoint } from '../../delivery/connect';
import { matchesNonProxyHosts, matchesNoProxy } from './bypass-lists';

export interface Proxy extends Endpoint {
  /** Whether the connection to the proxy itself uses TLS. */
  readonly secure: boolean;
  /** Holds `Proxy-Authorization`, if there are credentials. It must never appear in a message. */
  readonly headers: Readonly<Record<string, string>>;
}

type Warn = (message: string) => void;

/** Returns the proxy for `url`: the one in Java's system properties, or else the one in the environment. */
export function findProxy(url: URL, warn: Warn): Proxy | undefined {
  if (matchesNonProxyHosts(url, givenProperty('http.nonProxyHosts'))) return undefined;
  const scheme = url.protocol.slice(0, -1);
  const proxy = fromProperties(scheme, warn) ?? fromEnvironment(url, scheme, warn);
  if (!proxy && givenProperty('socksProxyHost')) warn('socksProxyHost is ignored: SOCKS proxies are not supported');
  return proxy;
}

/** As in Java, an https URL does not use `http.proxyHost`, and both kinds fall back to the old `proxyHost`. */
function fromProperties(scheme: string, warn: Warn): Proxy | undefined {
  const prefixes = [`${scheme}.proxy`, 'proxy'];
  const prefix = prefixes.find((each) => givenProperty(`${each}Host`)?.trim());
  if (!prefix) return undefined;
  const portName = [prefix, ...prefixes].map((each) => `${each}Port`).find((name) => givenProperty(name)?.trim());
  let port = portName ? Number(givenProperty(portName)) : 0;
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    warn(`${portName} is ignored: it is not a port number`);
    port = 0;
  }
  const host = unbracket(givenProperty(`${prefix}Host`)!);
  // Someone may have written a whole URL here. Its password would then appear in the resolver's error.
  if (/[/@]/.test(host)) return void warn(`${prefix}Host is ignored: it must be only a host name or an address`);
  const headers = authorization(givenProperty(`${prefix}User`), givenProperty(`${prefix}Password`));
  return { host, port: port || (scheme === 'https' ? 443 : 80), secure: false, headers };
}

function fromEnvironment(url: URL, scheme: string, warn: Warn): Proxy | undefined {
  const [name, value] = variable(`${scheme}_proxy`);
  if (!value || matchesNoProxy(url, variable('no_proxy')[1])) return undefined;
  const text = value.includes('://') ? value : `http://${value}`;
  const proxy = URL.canParse(text) ? new URL(text) : undefined;
  // An @ after the host means that a password has an unescaped /, ? or #, and that part of it was taken for the port.
  if (!proxy || !/^https?:$/.test(proxy.protocol) || `${proxy.pathname}${proxy.search}${proxy.hash}`.includes('@'))
    return void warn(`${name} is ignored: it is not an http or https URL`);
  const secure = proxy.protocol === 'https:';
  const headers = authorization(unescape(proxy.username), unescape(proxy.password));
  return { host: unbracket(proxy.hostname), port: Number(proxy.port) || (secure ? 443 : 80), secure, headers };
}

/** Reads a variable in lower case or else in upper case, which is the order that most tools use. */
function variable(lowerCase: string): [name: string, value: string] {
  const name = environmentVariable(lowerCase) ? lowerCase : lowerCase.toUpperCase();
  return [name, environmentVariable(name)?.trim() ?? ''];
}

function authorization(user = '', password = ''): Proxy['headers'] {
  if (!user && !password) return {};
  return { 'Proxy-Authorization': `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` };
}
