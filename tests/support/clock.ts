/** A clock that runs as the real one does, and that `advance` moves on, firing the timers that fall due. */
export function testClock() {
  let skipped = 0;
  const timers = new Set();
  const now = () => Date.now() + skipped;

  function arm(timer) {
    clearTimeout(timer.timeout);
    timer.timeout = setTimeout(() => fire(timer), Math.max(0, timer.dueAt - now()));
  }

  function cancel(timer) {
    clearTimeout(timer.timeout);
    timers.delete(timer);
  }

  function fire(timer) {
    cancel(timer);
    timer.callback();
  }

  const earliest = () => [...timers].sort((a, b) => a.dueAt - b.dueAt)[0];

  return {
    now,
    setTimer(milliseconds, callback) {
      const timer = { dueAt: now() + milliseconds, callback };
      timers.add(timer);
      arm(timer);
      return { cancel: () => cancel(timer) };
    },
    advance(milliseconds) {
      skipped += milliseconds;
      while (earliest()?.dueAt <= now()) fire(earliest());
      timers.forEach(arm);
    },
  };
}
