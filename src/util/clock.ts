/** The time and timers. It is passed in so that a test can move time on instead of waiting. */
export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  /** A timer with `isBackground` does not keep the process running. */
  setTimer(milliseconds: number, callback: () => void, options?: { isBackground: boolean }): Timer;
}

export interface Timer {
  cancel(): void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  setTimer(milliseconds, callback, options) {
    const timeout = setTimeout(callback, Math.max(0, milliseconds));
    if (options?.isBackground) timeout.unref();
    return {
      cancel() {
        clearTimeout(timeout);
      },
    };
  },
};

export function sleep(milliseconds: number, clock: Clock): Promise<void> {
  return new Promise((resolve) => clock.setTimer(milliseconds, resolve));
}

export const TIMED_OUT = Symbol('timed out');

/** Stops waiting after a while; the work itself goes on. */
export async function within<T>(
  milliseconds: number,
  work: Promise<T>,
  clock = systemClock,
): Promise<T | typeof TIMED_OUT> {
  let timer: Timer | undefined;
  const timeout = new Promise<typeof TIMED_OUT>((resolve) => {
    timer = clock.setTimer(milliseconds, () => {
      resolve(TIMED_OUT);
    });
  });
  try {
    return await Promise.race([work, timeout]);
  } finally {
    timer?.cancel();
  }
}
