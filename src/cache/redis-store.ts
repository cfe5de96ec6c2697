import KeyvRedis from '@keyv/redis';

class RedisStore extends KeyvRedis<string> {
  /** A graceful close would wait for a server that may be gone, and keep the process alive. */
  override disconnect(): Promise<void> {
    return super.disconnect(true);
  }
}

export function openRedisStore(url: string): RedisStore {
  return new RedisStore({ url }, { throwOnErrors: true });
}
