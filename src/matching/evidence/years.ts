import type { YearSpan } from '../../model/values.js';

/** With the years of casting and installing, which only the text holds. */
export function yearsOf(span: YearSpan | undefined): number[] {
  const written = span?.text.match(/\b(?:1\d|20)\d\d\b/g)?.slice(0, 10) ?? [];
  return [span?.from, span?.to, ...written.map(Number)].filter((year) => year !== undefined);
}

/** The years between two periods, each given by some of its years: 0 if they overlap, undefined if one has none. */
export function gapBetween(first: readonly number[], second: readonly number[]): number | undefined {
  if (first.length === 0 || second.length === 0) return undefined;
  return Math.max(0, Math.min(...first) - Math.max(...second), Math.min(...second) - Math.max(...first));
}
