import { loadNet } from '../../../../platform/network-modules';
import { unbracket } from '../../delivery/connect';

/** Java adds these to the list, unless it is set to the empty string. A URL writes Java's `[::0]` as `[::]`. */
const LOOPBACK = 'localhost|127.*|[::1]|0.0.0.0|[::]';

/** Reads Java's `http.nonProxyHosts`: patterns separated by `|`, each of which may start or end with `*`. */
export function matchesNonProxyHosts({ hostname }: URL, list: string | undefined): boolean {
  if (list === '') return false;
  return `${list ?? ''}|${LOOPBACK}`.split('|').some((entry) => {
    const pattern = entry.toLowerCase();
    const text = pattern.replace(/^\*|\*$/g, '');
    if (pattern.startsWith('*')) return pattern.endsWith('*') ? hostname.includes(text) : hostname.endsWith(text);
    return pattern.endsWith('*') ? hostname.startsWith(text) : hostname === text;
  });
}

/**
 * Reads `NO_PROXY`, which has no standard. An entry is `*`, a range of addresses in CIDR notation, or a host with an
 * optional port. A domain covers itself and its subdomains, with or without a leading `.` or `*.`.
 */
export function matchesNoProxy(url: URL, list: string): boolean {
  const host = unbracket(url.hostname).replace(/\.$/, '');
  const port = Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
  return list.split(/[\s,]+/).some((entry) => {
    if (entry === '*') return true;
    const [, name = entry, onlyPort = port] = /^(\[.*]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (Number(onlyPort) !== port) return false;
    if (loadNet().isIP(host)) return isInRange(host, unbracket(name));
    const domain = name.toLowerCase().replace(/^\*?\.|\.$/g, '');
    return domain !== '' && `.${host}`.endsWith(`.${domain}`);
  });
}

/** `range` is an address with or without a prefix length. */
function isInRange(address: string, range: string): boolean {
  const { isIP, BlockList } = loadNet();
  const version = isIP(address);
  const [family, allBits] = version === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, network = '', bits = allBits] = /^([^/%]+)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== version || Number(bits) > allBits) return false;
  const subnets = new BlockList();
  subnets.addSubnet(network, Number(bits), family);
  return subnets.check(address, family);
}
