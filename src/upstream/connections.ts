import type { LookupFunction, Socket } from 'node:net';
import { buildConnector, type Dispatcher, EnvHttpProxyAgent, Pool } from 'undici';
import { isPrivateHost, type Network, privateAddressError, publicLookup } from './addresses.js';
import type { ProxySettings } from './proxy.js';

/** Each attempt has one timeout from start to end, which also catches a slow drip. */
const NO_TIMEOUTS = { headersTimeout: 0, bodyTimeout: 0 };

/** Agents whose `destroy` also ends sockets that are still connecting, which would hold the process open. */
export class Connections {
  private readonly agent: Dispatcher;
  /** Has sockets of its own, so that it never reuses one that was opened to a private address. */
  private readonly publicAgent: Dispatcher;
  /** For each origin that `agent` has connected to, whether any of its sockets reached a public address. */
  private readonly publicOrigins = new Map<string, boolean>();
  /** One for each socket: Node never takes a socket's listener off a signal, so a shared one would leak. */
  private readonly connecting = new Set<AbortController>();
  /** undici does not end a proxy's tunnel while the TLS handshake inside it is under way. */
  private readonly open = new Set<Socket>();

  constructor(
    private readonly proxy: ProxySettings,
    private readonly network: Network,
  ) {
    this.agent = this.createAgent(this.connector(network.lookup, this.noteAddress.bind(this)));
    this.publicAgent = this.createAgent(this.connector(publicLookup(network)));
  }

  agentFor(url: URL, publicOnly: boolean): Dispatcher {
    if (!publicOnly) return this.agent;
    // A literal address is never looked up, and behind a proxy neither is a name.
    if (isPrivateHost(url, this.network)) throw privateAddressError();
    return this.publicAgent;
  }

  /** Whether a reply from this URL may have come from a public address. A name that a proxy resolved may have. */
  mayBePublic(url: URL): boolean {
    return this.publicOrigins.get(url.origin) ?? !isPrivateHost(url, this.network);
  }

  async destroy(): Promise<void> {
    for (const attempt of this.connecting) attempt.abort();
    const destroyed = Promise.all([this.agent.destroy(), this.publicAgent.destroy()]);
    for (const socket of this.open) socket.destroy();
    await destroyed;
  }

  private createAgent(connectDirectly: buildConnector.connector): Dispatcher {
    const { proxy } = this;
    // The proxy is the operator's choice, and usually has a private address.
    const connect = this.connector(this.network.lookup);
    const isProxy = (origin: string | URL): boolean =>
      [proxy.httpProxy, proxy.httpsProxy].includes(String(origin));
    return new EnvHttpProxyAgent({
      ...proxy,
      connect: connectDirectly,
      // Many proxies allow CONNECT only to port 443, so plain http is forwarded instead.
      proxyTunnel: false,
      // undici would connect to a proxy with a connector of its own, out of reach of `destroy`.
      clientFactory: (origin, options) => new Pool(origin, { ...options, connect }),
      factory: (origin, options: object) =>
        new Pool(origin, { ...options, ...NO_TIMEOUTS, ...(isProxy(origin) && { connect }) }),
    });
  }

  private connector(
    lookup: LookupFunction,
    onConnect?: (options: buildConnector.Options, socket: Socket) => void,
  ): buildConnector.connector {
    return (options, done) => {
      const attempt = new AbortController();
      this.connecting.add(attempt);
      const connect = buildConnector({ port: Number(options.port), signal: attempt.signal, lookup });
      connect(options, (...outcome) => {
        this.connecting.delete(attempt);
        const [, socket] = outcome;
        if (socket) {
          this.open.add(socket.once('close', () => this.open.delete(socket)));
          onConnect?.(options, socket);
        }
        done(...outcome);
      });
    };
  }

  private noteAddress({ protocol, host }: buildConnector.Options, { remoteAddress }: Socket): void {
    const origin = `${protocol}//${host ?? ''}`;
    const isPublic = remoteAddress === undefined || this.network.isPublic(remoteAddress);
    if (!this.publicOrigins.get(origin)) this.publicOrigins.set(origin, isPublic);
  }
}
