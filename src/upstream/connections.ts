import { Agent, buildConnector } from 'undici';

/** An agent whose `destroy` also ends sockets that are still connecting, which would hold the process open. */
export class Connections {
  // Each attempt has one timeout from start to end, which also catches a slow drip.
  readonly agent = new Agent({ headersTimeout: 0, bodyTimeout: 0, connect: this.connect.bind(this) });
  /** One for each socket: Node never takes a socket's listener off a signal, so a shared one would leak. */
  private readonly connecting = new Set<AbortController>();

  async destroy(): Promise<void> {
    for (const attempt of this.connecting) attempt.abort();
    await this.agent.destroy();
  }

  private connect(options: buildConnector.Options, done: buildConnector.Callback): void {
    const attempt = new AbortController();
    this.connecting.add(attempt);
    buildConnector({ port: Number(options.port), signal: attempt.signal })(options, (...outcome) => {
      this.connecting.delete(attempt);
      done(...outcome);
    });
  }
}
