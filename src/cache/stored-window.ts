import { z } from 'zod';
import { type SharedWindow, WINDOW_MS } from '../upstream/call-window.js';
import type { Clock } from '../util/clock.js';

/** When each slot becomes free, by its id. */
export const slotsSchema = z.record(z.string(), z.number());
type Slots = z.infer<typeof slotsSchema>;

/** Neither method fails. */
interface SlotStore {
  read(): Promise<Slots | undefined>;
  write(slots: Slots): Promise<unknown>;
}

export interface StoredWindow extends SharedWindow {
  /** Resolves when every change so far has been written. */
  settled(): Promise<unknown>;
}

/**
 * A sliding window in a cache entry, so that a restart or the next command counts the calls of the last minute.
 * A folder has no lock, so processes that call at the same moment can miss each other's calls.
 */
export function storedWindow(store: SlotStore, calls: number, clock: Clock): StoredWindow {
  let last: Promise<unknown> = Promise.resolve();
  /** One at a time, since each reads the entry and then writes it. */
  const inTurn = <T>(work: (slots: Slots, now: number) => Promise<T>): Promise<T> => {
    const result = last.then(async () => {
      const stored = Object.entries((await store.read()) ?? {});
      const now = clock.now();
      // A time far ahead comes from a wrong clock, and must not stop calls until then.
      const held = stored.filter(([, freeAt]) => freeAt >= now && freeAt <= now + 2 * WINDOW_MS);
      return work(Object.fromEntries(held), now);
    });
    last = result;
    return result;
  };
  return {
    settled: () => last,
    acquire: (id, holdMs) =>
      inTurn(async (slots, now) => {
        const times = Object.values(slots);
        if (times.length >= calls) return Math.min(...times) - now + 1;
        await store.write({ ...slots, [id]: now + Math.min(holdMs, 2 * WINDOW_MS) });
        return 0;
      }),
    release: (id, afterMs) =>
      inTurn(async (slots, now) => {
        await store.write({ ...slots, [id]: afterMs > 0 ? now + afterMs : 0 });
      }),
  };
}
