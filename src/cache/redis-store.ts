import KeyvRedis, {
  createClient,
  type RedisClientConnectionType,
  type RedisClientOptions,
} from '@keyv/redis';
import { countedSize, isPermanent, STORE_BOUND } from './bounds.js';

const EXPIRY_MS = 30 * 86_400_000;
const INDEX_KEYS = ['plinth:index:ages', 'plinth:index:sizes'];

/** An entry that has expired stays in the index, and is the first to leave it. */
const SET_WITHIN_BOUND = `
local key, ages, sizes = KEYS[1], KEYS[2], KEYS[3]
local time = redis.call('TIME')
redis.call('SET', key, ARGV[1], 'PX', ARGV[2])
redis.call('ZADD', ages, time[1] * 1000000 + time[2], key)
local total = redis.call('HINCRBY', sizes, 'total', ARGV[3] - (redis.call('HGET', sizes, key) or 0))
redis.call('HSET', sizes, key, ARGV[3])
while total > tonumber(ARGV[4]) do
  local oldest = redis.call('ZPOPMIN', ages)[1]
  if not oldest then return redis.call('DEL', sizes) end
  total = redis.call('HINCRBY', sizes, 'total', 0 - (redis.call('HGET', sizes, oldest) or 0))
  redis.call('HDEL', sizes, oldest)
  redis.call('DEL', oldest)
end
redis.call('PEXPIRE', ages, ARGV[2])
redis.call('PEXPIRE', sizes, ARGV[2])`;

/**
 * Connects when it is needed. Reconnecting in the background would queue commands for a server that is gone,
 * and make every request wait for them.
 */
export class RedisStore extends KeyvRedis<string> {
  private connection: { ready: Promise<unknown>; end: AbortController } | undefined;
  private closed = false;

  constructor(
    private readonly url: string,
    private readonly bound = STORE_BOUND,
  ) {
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

  override async set(key: string, value: string): Promise<void> {
    if (isPermanent(key)) return super.set(key, value);
    const size = countedSize(Buffer.byteLength(key) + Buffer.byteLength(value));
    await this.evaluate(SET_WITHIN_BOUND, [key, ...INDEX_KEYS], [value, EXPIRY_MS, size, this.bound]);
  }

  async evaluate(script: string, keys: string[], values: (string | number)[]): Promise<unknown> {
    const client = await this.getClient();
    return client.eval(script, { keys, arguments: values.map(String) });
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
