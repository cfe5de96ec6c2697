import KeyvRedis, {
  createClient,
  type RedisClientConnectionType,
  type RedisClientOptions,
} from '@keyv/redis';
import { countedSize, isPermanent, STORE_BOUND } from './bounds.js';

const EXPIRY_MS = 30 * 86_400_000;
const INDEX_KEYS = ['plinth:index:ages', 'plinth:index:sizes'];

/**
 * Stores an entry, then evicts the oldest until the size bound holds. An expired entry is counted until it is
 * evicted.
 */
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

/** Goes before a script that writes, and ends it if the entry in Redis was fetched no earlier than the last argument. */
const UNLESS_AS_NEW = `
local stored = string.match(redis.call('GETRANGE', KEYS[1], -100, -1), ',"fetchedAt":(%d+),"origin":"[%w_]*"}}$')
if stored and tonumber(stored) >= tonumber(ARGV[#ARGV]) then return 0 end`;
const SET = `
redis.call('SET', KEYS[1], ARGV[1])`;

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
    await this.evaluate(SET_WITHIN_BOUND, [key, ...INDEX_KEYS], this.boundedArguments(key, value));
  }

  async lacks(key: string, fetchedAt: number): Promise<boolean> {
    return (await this.evaluate(`${UNLESS_AS_NEW} return 1`, [key], [fetchedAt])) === 1;
  }

  /** Atomic, so that a replica with an older copy never overwrites what another has just stored. */
  async setUnlessAsNew(key: string, value: string, fetchedAt: number): Promise<void> {
    if (isPermanent(key)) await this.evaluate(UNLESS_AS_NEW + SET, [key], [value, fetchedAt]);
    else {
      const values = [...this.boundedArguments(key, value), fetchedAt];
      await this.evaluate(UNLESS_AS_NEW + SET_WITHIN_BOUND, [key, ...INDEX_KEYS], values);
    }
  }

  /** Drops the connection, which fails its pending commands, and resolves when a new one has answered. */
  async reconnect(): Promise<void> {
    if (this.client.isOpen) void this.client.destroy();
    this.connection?.end.abort();
    await (await this.getClient()).ping();
  }

  private boundedArguments(key: string, value: string): (string | number)[] {
    return [value, EXPIRY_MS, countedSize(Buffer.byteLength(key) + Buffer.byteLength(value)), this.bound];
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
