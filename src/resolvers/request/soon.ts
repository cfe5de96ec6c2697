/** A value at once where it is in memory, since a promise for each field is most of the cost of a list. */
export type Soon<T> = T | Promise<T>;

/** As `await`, but with no promise where the value is at hand. */
export function whenReady<T, R>(value: Soon<T>, use: (value: T) => Soon<R>): Soon<R> {
  return value instanceof Promise ? value.then(use) : use(value);
}
