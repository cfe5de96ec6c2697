import { setImmediate as nextTurn } from 'node:timers/promises';

/** Long work that can pause at each `yield`, so that it need not hold up requests. */
export type Steps<T = void> = Generator<undefined, T, undefined>;

const SLICE_MS = 8;
const ITEMS_PER_STEP = 128;

export function runNow<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets the event loop turn every few milliseconds. */
export async function runInSlices<T>(steps: Steps<T>): Promise<T> {
  for (let pauseAt = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    await nextTurn();
    pauseAt = performance.now() + SLICE_MS;
  }
}

export function* each<T>(items: Iterable<T>, visit: (item: T) => void): Steps {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % ITEMS_PER_STEP === 0) yield;
  }
}

export function* filterInSteps<T, Kept extends T>(
  items: Iterable<T>,
  isKept: (item: T) => item is Kept,
): Steps<Kept[]> {
  const kept: Kept[] = [];
  yield* each(items, (item) => {
    if (isKept(item)) kept.push(item);
  });
  return kept;
}

/** Gives up, with no result, once the work is no longer wanted. */
export function* whileWanted<T>(isWanted: () => boolean, steps: Steps<T>): Steps<T | undefined> {
  while (isWanted()) {
    const step = steps.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

/** A value that is worked out once: ahead of time in steps, or at once when it is first needed. */
export class Staged<T> {
  private steps: Steps<T> | undefined;
  private result: { value: T } | undefined;

  constructor(private readonly start: () => Steps<T>) {}

  get value(): T {
    return this.result ? this.result.value : runNow(this.prepare());
  }

  *prepare(): Steps<T> {
    while (!this.result) {
      const step = (this.steps ??= this.start()).next();
      if (step.done) this.result = { value: step.value };
      else yield;
    }
    return this.result.value;
  }
}
