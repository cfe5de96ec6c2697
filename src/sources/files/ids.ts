import { createHash } from 'node:crypto';
import type { Point } from '../../model/values.js';
import { foldWithoutMarks } from '../../normalize/fold.js';
import { cleanText } from '../../normalize/text.js';
import type { Mapping } from './columns/fields.js';
import type { Located } from './points/locate-rows.js';
import type { Row } from './table/table.js';

interface LocatedRow extends Located {
  row: Row;
}

export interface IdentifiedRow extends LocatedRow {
  localId: string;
  /** The local id of the first row that is identical to this one. */
  repeats?: string;
}

/** Ids are made from cells as written, so that a better reading of them changes none. */
function cellOf({ cells }: Row, [header]: string[] = []): string | undefined {
  return header === undefined ? undefined : cleanText(cells.get(header));
}

/** No id depends on the order of the rows, except among rows that cannot be told apart. */
export function identifyRows(rows: LocatedRow[], mapping: Mapping): IdentifiedRow[] {
  const drafts = rows.map((located) => {
    const given = cellOf(located.row, mapping.id);
    return { located, given, base: given ?? idDigest(identifyingValues(located, mapping)) };
  });
  const uses = new Map<string, number>();
  for (const { base } of drafts) uses.set(base, (uses.get(base) ?? 0) + 1);

  const copies = new Map<string, number>();
  return drafts.map(({ located, given, base }) => {
    if (uses.get(base) === 1) return { ...located, localId: base };
    const id = `${base}~${idDigest(allValues(located, mapping))}`;
    const copy = (copies.get(id) ?? 0) + 1;
    copies.set(id, copy);
    const warnings = [...located.warnings];
    if (given !== undefined) warnings.push(`Several rows have the id "${given}", so a suffix was added.`);
    if (copy === 1) return { ...located, warnings, localId: id };
    warnings.push('An earlier row is identical, so both are records of one work.');
    return { ...located, warnings, localId: `${id}~${copy}`, repeats: id };
  });
}

/**
 * What the id of a row without one is derived from. It is kept small, so that an edited description or a new column
 * keeps the id.
 */
function identifyingValues({ row, writtenPoint: point }: LocatedRow, { title, artist }: Mapping): unknown[] {
  return [cellOf(row, title), cellOf(row, artist), rounded(point)];
}

function allValues({ row, writtenPoint: point }: LocatedRow, mapping: Mapping): unknown[] {
  const position = point ? [mapping.latitude, mapping.longitude, mapping.point].flat() : [];
  const cells = [...row.cells].flatMap(([header, value]) => {
    const text = cleanText(value);
    return text === undefined || position.includes(header) ? [] : `${keyOf(header)}=${text}`;
  });
  return [cells.sort(), rounded(point)];
}

/** A header as ids digest it. This is not `headerKey`, since a change in how headers are recognized must change no id. */
function keyOf(header: string): string {
  return foldWithoutMarks(header).replaceAll(' ', '') || header.trim();
}

function rounded(point: Point | undefined): string | undefined {
  return point && `${point.latitude.toFixed(5)},${point.longitude.toFixed(5)}`;
}

function idDigest(parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
}
