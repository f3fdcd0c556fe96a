// Requests, responses and sockets refer to every header, to buffered bodies and to the server's private key, so they
// are logged in a short form. They are recognised by their members rather than their classes. That needs none of Node's
// modules, and works for the wrappers of frameworks too.
import { isObject, isPlainObject } from '../value-kinds';
import { pathOf, shortened, urlWithoutSecrets } from './strings';

/** What is read of Node's objects, and of the wrappers of Express, Fastify, Koa, hapi and axios. */
interface NetworkObject {
  method?: unknown;
  url?: unknown;
  originalUrl?: unknown;
  path?: unknown;
  protocol?: unknown;
  host?: unknown;
  ip?: unknown;
  headers?: { host?: unknown };
  config?: { url?: unknown };
  raw?: NetworkObject;
  res?: NetworkObject;
  socket?: NetworkObject;
  status?: unknown;
  statusCode?: unknown;
  remoteAddress?: unknown;
  remotePort?: unknown;
  localPort?: unknown;
  address?: () => unknown;
}

const hasMethod = (value: object, name: string): boolean =>
  name in value && typeof (value as Record<string, unknown>)[name] === 'function';

const isClientRequest = (value: NetworkObject): boolean =>
  'path' in value && hasMethod(value, 'setHeader') && typeof value.method === 'string';

const isServerRequest = (value: NetworkObject): boolean =>
  'headers' in value &&
  ('socket' in value || 'raw' in value) &&
  typeof value.method === 'string' &&
  isObject(value.headers);

const isResponse = (value: NetworkObject): boolean =>
  'statusCode' in value && (hasMethod(value, 'getHeader') || 'rawHeaders' in value);

const isKoaResponse = (value: NetworkObject): boolean =>
  'status' in value && 'ctx' in value && isObject(value.res) && isResponse(value.res);

/** An axios response is a plain object, whose `config` holds the headers and the body that were sent. */
export const isAxiosResponse = (value: NetworkObject): boolean =>
  'statusText' in value && 'config' in value && 'headers' in value && 'request' in value;

/** The key under which a request or a response is logged when it is passed as a call's fields. */
export function httpKeyOf(value: object): 'req' | 'res' | undefined {
  if (isPlainObject(value)) return isAxiosResponse(value) ? 'res' : undefined;
  if (isClientRequest(value) || isServerRequest(value)) return 'req';
  return isResponse(value) || isKoaResponse(value) ? 'res' : undefined;
}

/** The short form of a request, response, socket, server, agent or stream; undefined for anything else. */
export function networkForm(value: NetworkObject): unknown {
  if (isPlainObject(value as unknown)) return isAxiosResponse(value) ? responseForm(value) : undefined;
  const key = httpKeyOf(value);
  if (key === 'req') return isClientRequest(value) ? clientRequestForm(value) : serverRequestForm(value);
  if (key === 'res') return responseForm(value);
  if (!hasMethod(value, 'emit')) return undefined;
  if ('remoteAddress' in value && hasMethod(value, 'pipe')) {
    const { remoteAddress, remotePort, localPort } = value;
    return localPort === undefined ? label(value) : defined({ remoteAddress, remotePort, localPort });
  }
  if (hasMethod(value, 'listen') && hasMethod(value, 'address')) return value.address!() ?? label(value);
  const holdsConnections = hasMethod(value, 'addRequest') || hasMethod(value, 'goaway');
  return holdsConnections || hasMethod(value, 'pipe') || hasMethod(value, 'cork') ? label(value) : undefined;
}

function serverRequestForm(request: NetworkObject): object {
  const socket = request.socket ?? request.raw?.socket;
  const host = request.host ?? request.headers?.host;
  return defined({
    method: request.method,
    // Express cuts the mount path off `url`.
    url: shortened(pathOf(String(request.originalUrl ?? request.url ?? ''))),
    host: typeof host === 'string' ? shortened(host) : undefined,
    // Frameworks work `ip` out from the socket, and may throw if that is gone.
    remoteAddress: socket && (request.ip ?? socket.remoteAddress),
    remotePort: socket?.remotePort,
  });
}

function clientRequestForm({ method, protocol, host, path }: NetworkObject): object {
  const origin = typeof host === 'string' ? `${String(protocol)}//${host}` : '';
  return { method, url: shortened(origin + pathOf(String(path))) };
}

function responseForm({ statusCode, status, config }: NetworkObject): object {
  const url = typeof config?.url === 'string' ? urlWithoutSecrets(config.url) : undefined;
  return defined({ statusCode: statusCode ?? status, url });
}

const label = (value: NetworkObject): string =>
  `[${value.constructor.name}${typeof value.path === 'string' ? ` ${shortened(value.path)}` : ''}]`;

const defined = (members: object): object =>
  Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));
