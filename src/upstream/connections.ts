import type { Socket } from 'node:net';
import { buildConnector, type Dispatcher, EnvHttpProxyAgent, Pool } from 'undici';
import type { ProxySettings } from './proxy.js';

/** Each attempt has one timeout from start to end, which also catches a slow drip. */
const NO_TIMEOUTS = { headersTimeout: 0, bodyTimeout: 0 };

/** An agent whose `destroy` also ends sockets that are still connecting, which would hold the process open. */
export class Connections {
  readonly agent: Dispatcher;
  /** One for each socket: Node never takes a socket's listener off a signal, so a shared one would leak. */
  private readonly connecting = new Set<AbortController>();
  /** undici does not end a proxy's tunnel while the TLS handshake inside it is under way. */
  private readonly open = new Set<Socket>();

  constructor(proxy: ProxySettings) {
    const connect = this.connect.bind(this);
    const isProxy = (origin: string | URL): boolean =>
      [proxy.httpProxy, proxy.httpsProxy].includes(String(origin));
    this.agent = new EnvHttpProxyAgent({
      ...proxy,
      connect,
      // Many proxies allow CONNECT only to port 443, so plain http is forwarded instead.
      proxyTunnel: false,
      // undici would connect to a proxy with a connector of its own, out of reach of `destroy`.
      clientFactory: (origin, options) => new Pool(origin, { ...options, connect }),
      factory: (origin, options: object) =>
        new Pool(origin, { ...options, ...NO_TIMEOUTS, ...(isProxy(origin) && { connect }) }),
    });
  }

  async destroy(): Promise<void> {
    for (const attempt of this.connecting) attempt.abort();
    const destroyed = this.agent.destroy();
    for (const socket of this.open) socket.destroy();
    await destroyed;
  }

  private connect(options: buildConnector.Options, done: buildConnector.Callback): void {
    const attempt = new AbortController();
    this.connecting.add(attempt);
    buildConnector({ port: Number(options.port), signal: attempt.signal })(options, (...outcome) => {
      this.connecting.delete(attempt);
      const [, socket] = outcome;
      if (socket) this.open.add(socket.once('close', () => this.open.delete(socket)));
      done(...outcome);
    });
  }
}
