import { append } from '../../../util/lists.js';
import { positionId, type RawRow, type RenderedRow } from './rows.js';

/** Pairs by id, then what is left by alias. Rows that share an id are paired in their order. */
export function pairRows(raw: readonly RawRow[], rendered: readonly RenderedRow[]): Map<RawRow, RenderedRow> {
  const partners = new Map<RawRow, RenderedRow>();
  const free = new Set(rendered);

  const pairBy = (keysOf: (row: RenderedRow) => string[], wantedBy: (row: RawRow) => string[]): void => {
    const byKey = new Map<string, RenderedRow[]>();
    for (const row of free) for (const key of keysOf(row)) append(byKey, key, row);
    for (const row of raw.filter((row) => !partners.has(row))) {
      const partner = wantedBy(row)
        .map((key) => byKey.get(key)?.find((candidate) => free.has(candidate)))
        .find(Boolean);
      if (partner && free.delete(partner)) partners.set(row, partner);
    }
  };

  pairBy(
    ({ id }) => [id],
    ({ id }) => [id],
  );
  // A position counts only for a row that has no other id: one stray table row shifts all positions.
  pairBy(
    ({ id, aliases }) => [id, ...aliases],
    (row) => [row.id, ...row.aliases.filter((alias) => alias !== positionId(row))],
  );
  return partners;
}
