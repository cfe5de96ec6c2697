import { Budget } from '../../src/upstream/budget.js';
import { HttpPool } from '../../src/upstream/http-client.js';
import { startStandIn } from '../upstreams/stand-in.js';

it('lets lanes take turns', async () => {
  const budget = new Budget({ concurrency: 1, perMinute: 6000, burst: 100 });
  const order = [];
  await Promise.all([...'aaaabb'].map((lane) => budget.spend(async () => order.push(lane), { lane })));
  expect(order.join('')).toBe('ababaa');
});

it('does not count calls that never reached the upstream', async () => {
  const closed = await startStandIn(() => ({ body: '' }));
  await closed.close();
  const pool = new HttpPool({ userAgent: 'tests', retryDelayMs: 1 });
  const budget = { concurrency: 1, perMinute: 0.001, burst: 1, window: { name: 'one', calls: 1 } };
  const call = { url: new URL(closed.url), accept: '*/*', budget, read: () => 'read' };
  await expect(pool.withTimeout(1000).send(call)).rejects.toThrow('connection refused');
  await pool.close();
});
