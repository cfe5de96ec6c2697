import { LRUCache } from 'lru-cache';
import { countedSize, isPermanent, MEMORY_BOUND } from './bounds.js';

/** A Keyv store that drops the entries used longest ago. */
export class MemoryStore {
  private readonly permanent = new Map<string, string>();
  private readonly bounded = new LRUCache<string, string>({
    maxSize: MEMORY_BOUND,
    sizeCalculation: (value, key) => countedSize(key.length + value.length),
  });

  get(key: string): string | undefined {
    return this.permanent.get(key) ?? this.bounded.get(key);
  }

  set(key: string, value: string): void {
    (isPermanent(key) ? this.permanent : this.bounded).set(key, value);
  }

  delete(key: string): boolean {
    return this.permanent.delete(key) || this.bounded.delete(key);
  }

  clear(): void {
    this.permanent.clear();
    this.bounded.clear();
  }
}
