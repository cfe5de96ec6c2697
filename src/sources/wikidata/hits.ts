/** Items that a search found, before their entities are fetched. */
export interface Hits {
  items: string[];
  truncated?: string;
}

/** `items` must have been asked for with a limit above the cap. */
export function capped(items: string[], cap: number, what: string): Hits {
  if (items.length <= cap) return { items };
  return { items: items.slice(0, cap), truncated: `only the first ${cap} artworks ${what} were fetched` };
}
