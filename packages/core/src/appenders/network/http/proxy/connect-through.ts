// The proxy agents on npm do not fit here. They open the connection to the proxy out of our reach, where it would keep
// the process alive, and they return a proxy's refusal as if it were the server's, which would drop the events.
import type { Agent } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import { loadHttp, loadTls } from '../../../../platform/network-modules';
import { causeOf } from '../../../../status/status-logger';
import { connect, formatEndpoint } from '../../delivery/connect';
import { describeStatus } from '../response-failure';
import type { Proxy } from './find-proxy';

type Created = (error: Error | null, socket?: Duplex) => void;

/** Makes `agent` connect to the proxy. For an https URL, it then opens a tunnel with CONNECT and starts TLS in it. */
export function connectThrough(proxy: Proxy, agent: Agent, url: URL, timeoutMillis: number): void {
  let socket: Socket | undefined;
  const connectToProxy = (): Socket => (socket = connect(proxy, timeoutMillis, proxy.secure ? {} : undefined));

  const openTunnel = (options: ConnectionOptions, created: Created): undefined => {
    const fail = (cause: string): void => created(new Error(`the proxy ${formatEndpoint(proxy)} ${cause}`));
    const target = `${url.hostname}:${url.port || 443}`;
    const headers = { Host: target, Connection: 'keep-alive', ...proxy.headers };
    loadHttp()
      .request({ method: 'CONNECT', path: target, headers, createConnection: connectToProxy })
      .on('error', (error) => fail(`failed: ${causeOf(error)}`))
      .on('connect', ({ statusCode = 0 }, tunnel) => {
        if (statusCode >= 200 && statusCode < 300)
          return created(null, loadTls().connect({ ...options, socket: tunnel }));
        tunnel.destroy();
        fail(`answered ${describeStatus(statusCode)}`);
      })
      .end();
  };

  const destroy = agent.destroy.bind(agent);
  Object.assign(agent, {
    createConnection: url.protocol === 'https:' ? openTunnel : connectToProxy,
    // The agent does not know the socket of a tunnel that is still being opened.
    destroy(): void {
      socket?.destroy();
      destroy();
    },
  });
}
