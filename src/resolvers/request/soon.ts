/**
 * A value, or a promise only where it must be waited for. A promise for each field would be most of the cost of a
 * list.
 */
export type Soon<T> = T | Promise<T>;

/** As `await`, but with no promise where the value is at hand. */
export function whenReady<T, R>(value: Soon<T>, use: (value: T) => Soon<R>): Soon<R> {
  return value instanceof Promise ? value.then(use) : use(value);
}
