import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Source } from '../ingest/source.js';
import type { HttpClient } from '../upstream/http-client.js';

export type CacheResult = 'hit' | 'stale' | 'miss';

/** One gateway's figures, in Prometheus's format. */
export class Metrics {
  readonly registry = new Registry();
  private readonly registers = [this.registry];

  private readonly requests = new Histogram({
    name: 'plinth_request_duration_seconds',
    help: 'Time from the start of an HTTP request to the end of its response.',
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: this.registers,
  });

  private readonly upstreamCalls = new Counter({
    name: 'plinth_upstream_calls_total',
    help: 'Calls to upstreams, by how they ended after any retries.',
    labelNames: ['source', 'outcome'],
    registers: this.registers,
  });

  /** Plain numbers, read out at a scrape, since these are counted on every request. */
  private readonly cacheReads = new Map<string, Record<CacheResult, number>>();

  private readonly series = new Map<string, Map<number, { observe(seconds: number): void }>>();

  observeRequest(route: string, status: number, seconds: number): void {
    const byStatus = this.series.get(route) ?? this.series.set(route, new Map()).get(route);
    const series =
      byStatus?.get(status) ?? byStatus?.set(status, this.requests.labels(route, String(status))).get(status);
    series?.observe(seconds);
  }

  cacheCounter(cache: string): (result: CacheResult) => void {
    const counts = this.cacheReads.get(cache) ?? { hit: 0, stale: 0, miss: 0 };
    this.cacheReads.set(cache, counts);
    return (result) => counts[result]++;
  }

  counting(source: string, http: HttpClient): HttpClient {
    const count = (outcome: string, calls = 1): void => {
      this.upstreamCalls.inc({ source, outcome }, calls);
    };
    for (const outcome of ['ok', 'failed']) count(outcome, 0);
    return {
      async send(call) {
        try {
          const result = await http.send(call);
          count('ok');
          return result;
        } catch (error) {
          count('failed');
          throw error;
        }
      },
    };
  }

  watch(sources: readonly Source[]): void {
    const { registers, cacheReads } = this;
    new Counter({
      name: 'plinth_cache_reads_total',
      help: 'Reads of stored responses, compiled queries, and cached tiles, look-ups and details.',
      labelNames: ['cache', 'result'],
      registers,
      collect() {
        this.reset();
        for (const [cache, counts] of cacheReads) {
          for (const [result, count] of Object.entries(counts)) this.inc({ cache, result }, count);
        }
      },
    });
    new Gauge({
      name: 'plinth_source_data_age_seconds',
      help: "The age of a source's data. Absent while it has none.",
      labelNames: ['source'],
      registers,
      collect() {
        for (const { info, refreshedAt } of sources) {
          if (refreshedAt !== undefined) this.set({ source: info.id }, (Date.now() - refreshedAt) / 1000);
        }
      },
    });
    new Gauge({
      name: 'plinth_source_state',
      help: '1 for the state that a source is in.',
      labelNames: ['source', 'state'],
      registers,
      collect() {
        this.reset();
        for (const source of sources) this.set({ source: source.info.id, state: source.status().state }, 1);
      },
    });
    new Gauge({
      name: 'process_resident_memory_bytes',
      help: "The process's resident memory.",
      registers,
      collect() {
        this.set(process.memoryUsage.rss());
      },
    });
  }
}
