import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const LARGE_HEAP_BYTES = 120 * 1024 * 1024;
const CHECK_MS = 250;

/**
 * V8 lets garbage grow to several times the live heap, which with a large catalog is most of the process's
 * memory. A small heap is left alone, since there the extra collections would cost throughput.
 */
export function restrainHeapGrowth(): void {
  const timer = setInterval(() => {
    if (getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) return;
    setFlagsFromString('--heap-growing-percent=20');
    clearInterval(timer);
  }, CHECK_MS).unref();
}
