import { LRUCache } from 'lru-cache';
import type { Holdings } from '../../catalog/holdings/holdings.js';
import { systemClock } from '../../util/clock.js';
import type { Settings } from '../settings.js';
import type { Answer } from './answer.js';

const BYTES_KEPT = 24 * 1024 * 1024;
const KEYS_KEPT_BYTES = 4 * 1024 * 1024;
const LARGEST_KEPT = 2 * 1024 * 1024;
const ENTRY_OVERHEAD = 1000;
const LONGEST_LIFE_MS = 10_000;

/**
 * The bytes of whole answers that were asked for twice. All are dropped when a collection changes. Each also expires soon, since tiles and
 * details are refreshed only when a query that is really run finds them stale.
 */
export class StoredAnswers {
  private readonly answers = new LRUCache<string, { answer: Answer; expiresAt: number }>({
    maxSize: BYTES_KEPT,
    maxEntrySize: LARGEST_KEPT,
    sizeCalculation: ({ answer }, key) => answer.body.length + key.length + ENTRY_OVERHEAD,
  });
  /** Most of a map's queries never come again, and storing each would cost time and push out those that do. */
  private readonly seenOnce = new LRUCache<string, true>({
    maxSize: KEYS_KEPT_BYTES,
    sizeCalculation: (_seen, key) => key.length + ENTRY_OVERHEAD,
  });
  private readonly lifeMs: number;
  private catalog: object | undefined;
  private generation = 0;

  constructor(
    private readonly holdings: Holdings,
    { sources }: Settings,
    private readonly clock = systemClock,
  ) {
    this.lifeMs = Math.min(LONGEST_LIFE_MS, ...sources.map(({ refreshMs }) => refreshMs / 10));
  }

  get(key: string): Answer | undefined {
    this.currentGeneration();
    const entry = this.answers.get(key);
    return entry && this.clock.now() < entry.expiresAt ? entry.answer : undefined;
  }

  /** Call it before working out an answer, so that one made from data that changed meanwhile is not kept. */
  keeper(key: string): (answer: Answer) => void {
    const generation = this.currentGeneration();
    return (answer) => {
      if (!answer.isWhole || generation !== this.currentGeneration()) return;
      if (!this.seenOnce.has(key)) this.seenOnce.set(key, true);
      else {
        this.answers.set(key, { answer, expiresAt: this.clock.now() + Math.floor(this.lifeMs) });
      }
    };
  }

  private currentGeneration(): number {
    const catalog = this.holdings.catalog();
    if (catalog !== this.catalog) {
      this.catalog = catalog;
      this.generation++;
      this.answers.clear();
    }
    return this.generation;
  }
}
