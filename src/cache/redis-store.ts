import KeyvRedis, {
  createClient,
  type RedisClientConnectionType,
  type RedisClientOptions,
} from '@keyv/redis';

/**
 * Connects when it is needed. Reconnecting in the background would queue commands for a server that is gone,
 * and make every request wait for them.
 */
class RedisStore extends KeyvRedis<string> {
  private connection: { ready: Promise<unknown>; end: AbortController } | undefined;
  private closed = false;

  constructor(private readonly url: string) {
    super({ url }, { throwOnErrors: true });
  }

  /** The inherited method hides why a connection failed, and adds listeners at each new one. */
  override async getClient(): Promise<RedisClientConnectionType> {
    if (this.closed) throw new Error('the cache is closed');
    if (!this.client.isOpen) {
      // A client for each connection: Node never takes a socket's listener off a signal.
      const end = new AbortController();
      const options: RedisClientOptions = {
        url: this.url,
        socket: { reconnectStrategy: false, signal: end.signal },
      };
      this.client = createClient(options);
      this.connection = { ready: this.client.connect(), end };
    }
    await this.connection?.ready;
    return this.client;
  }

  /** Keyv has put the namespace in front already. */
  override createKeyPrefix(key: string): string {
    return key;
  }

  /** A graceful close would wait for a server that may be gone. The signal ends a socket still connecting. */
  override disconnect(): Promise<void> {
    this.closed = true;
    this.connection?.end.abort();
    return super.disconnect(true);
  }
}

export function openRedisStore(url: string): RedisStore {
  return new RedisStore(url);
}
