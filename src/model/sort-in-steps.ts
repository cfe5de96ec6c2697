import type { Steps } from './steps.js';

const RUN_LENGTH = 4096;

/** A stable merge sort that pauses, since sorting 100,000 items in one go would hold up requests. */
export function* sortInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Steps<T[]> {
  if (items.length <= RUN_LENGTH) return items.toSorted(compare);
  const middle = items.length >>> 1;
  const left = yield* sortInSteps(items.slice(0, middle), compare);
  yield;
  const right = yield* sortInSteps(items.slice(middle), compare);

  const sorted: T[] = [];
  let taken = 0;
  for (const item of left) {
    for (let next = right[taken]; next !== undefined && compare(next, item) < 0; next = right[++taken])
      sorted.push(next);
    if (sorted.push(item) % RUN_LENGTH === 0) yield;
  }
  return sorted.concat(right.slice(taken));
}
