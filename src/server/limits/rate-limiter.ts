import { isIPv6 } from 'node:net';
import { LRUCache } from 'lru-cache';

const WINDOW_MS = 60_000;
const CLIENTS_REMEMBERED = 50_000;

/** Counts each client's requests in a minute that starts with its first. */
export class RateLimiter {
  private readonly windows = new LRUCache<string, { endsAt: number; count: number }>({
    max: CLIENTS_REMEMBERED,
  });

  constructor(readonly perMinute: number) {}

  /** Seconds until the client may ask again, or 0 if it may now. */
  secondsToWait(client: string): number {
    const now = Date.now();
    let window = this.windows.get(client);
    if (!window || window.endsAt <= now) {
      window = { endsAt: now + WINDOW_MS, count: 0 };
      this.windows.set(client, window);
    }
    return ++window.count > this.perMinute ? Math.ceil((window.endsAt - now) / 1000) : 0;
  }
}

/** One subscriber usually has a whole /64 of IPv6 addresses, so that counts as one client. */
export function clientOf(address = ''): string {
  if (!isIPv6(address) || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}
