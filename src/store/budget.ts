/** Microseconds for each item, roughly. They only decide which thread does the work. */
export const COST = {
  columnValue: 0.006,
  posting: 0.12,
  point: 0.08,
  scannedRow: 0.3,
  lookup: 2,
  entity: 20,
};

/** Thrown before a step that would take too long for the serving thread. The query then runs in the worker. */
export class OverBudget extends Error {}

/** The time for which one request's queries may hold the serving thread. */
export class TimeBudget {
  constructor(private microsecondsLeft: number) {}

  /** Call it before a step over `count` items. */
  spend(count: number, cost: number): void {
    if (count * cost > this.microsecondsLeft) throw new OverBudget();
    this.microsecondsLeft -= count * cost;
  }

  /** Runs a query, and charges the time that it really took in place of its estimates. */
  measure<T>(query: () => T): T {
    // This throws if earlier queries have overspent.
    this.spend(1, 0);
    const [left, startedAt] = [this.microsecondsLeft, performance.now()];
    try {
      return query();
    } finally {
      this.microsecondsLeft = left - (performance.now() - startedAt) * 1000;
    }
  }
}

export const UNLIMITED = new TimeBudget(Infinity);
