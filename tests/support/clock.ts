/**
 * A clock that runs as the real one does, and that `advance` moves on, firing the timers that fall due.
 *
 * A timer of at most `skipWaitsUpTo` ms, such as the wait before a retry, fires at once and moves the time on.
 * Longer timers do not count the time skipped in that way, so that it cannot time out a call that is under way.
 */
export function testClock({ skipWaitsUpTo = 0 } = {}) {
  let skipped = 0;
  const timers = new Set();
  const now = () => Date.now() + skipped;

  function arm(timer) {
    clearTimeout(timer.timeout);
    timer.timeout = setTimeout(() => fire(timer), isSkipped(timer) ? 0 : Math.max(0, timer.dueAt - now()));
  }

  const isSkipped = ({ milliseconds, isBackground }) =>
    !isBackground && skipWaitsUpTo > 0 && milliseconds <= skipWaitsUpTo;

  function skipTo(time) {
    const jump = Math.max(0, time - now());
    skipped += jump;
    for (const timer of timers) if (!isSkipped(timer)) timer.dueAt += jump;
  }

  function cancel(timer) {
    clearTimeout(timer.timeout);
    timers.delete(timer);
  }

  function fire(timer) {
    cancel(timer);
    if (isSkipped(timer)) skipTo(timer.dueAt);
    timer.callback();
  }

  const earliest = () => [...timers].sort((a, b) => a.dueAt - b.dueAt)[0];

  return {
    now,
    setTimer(milliseconds, callback, { isBackground = false } = {}) {
      const timer = { dueAt: now() + milliseconds, milliseconds, callback, isBackground };
      timers.add(timer);
      arm(timer);
      return { cancel: () => cancel(timer) };
    },
    /** Fires the timers that were set for just this long, such as one kind of timeout, and leaves the time alone. */
    expire(milliseconds) {
      for (const timer of [...timers]) if (timer.milliseconds === milliseconds) fire(timer);
    },
    advance(milliseconds) {
      skipped += milliseconds;
      while (earliest()?.dueAt <= now()) fire(earliest());
      timers.forEach(arm);
    },
  };
}
