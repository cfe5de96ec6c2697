import { randomUUID } from 'node:crypto';
import { type Clock, sleep, type Timer } from '../util/clock.js';

/** Runs a Lua script in Redis. Gives undefined, and never throws, while Redis is away. */
export type RunScript = (script: string, key: string, values: (string | number)[]) => Promise<unknown>;

const LEASE_MS = 5000;
const RENEW_EVERY_MS = 1000;
const POLL_EVERY_MS = 100;

const TAKE = `return redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) and 1 or 0`;
const RENEW = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`;
const RELEASE = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

/** Has replicas take turns. A lease only spares the upstream, so work goes ahead without one if Redis is away. */
export class Leases {
  private stopped = false;

  constructor(
    private readonly run: RunScript,
    private readonly clock: Clock,
  ) {}

  /** `work` should first look in the cache for what the last holder left. */
  async hold<T>(name: string, work: () => Promise<T>): Promise<T> {
    const holder = randomUUID();
    const send = (script: string): Promise<unknown> => this.run(script, `lease:${name}`, [holder, LEASE_MS]);
    while ((await send(TAKE)) === 0) {
      if (this.stopped) throw new Error('the gateway is stopping');
      await sleep(POLL_EVERY_MS, this.clock);
    }
    const renewLater = (): Timer =>
      this.clock.setTimer(RENEW_EVERY_MS, () => {
        void send(RENEW);
        renewal = renewLater();
      });
    let renewal = renewLater();
    try {
      return await work();
    } finally {
      renewal.cancel();
      await send(RELEASE);
    }
  }

  stopWaiting(): void {
    this.stopped = true;
  }
}
