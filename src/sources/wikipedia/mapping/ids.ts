import { createHash } from 'node:crypto';
import { makeId, parseId } from '../../../model/ids.js';
import type { ArtistRecord, ArtworkRecord, LandmarkRecord } from '../../../model/records.js';
import { idsFromName } from '../../../normalize/artist-ids.js';
import { foldWithoutMarks } from '../../../normalize/fold.js';
import { positionId, type Row } from '../extract/rows.js';
import type { Mapping } from './mapping.js';

const SOURCE_ID = 'wikipedia';
const FROM_CONTENT = '~';
const SLUG_WORDS = 6;

export type RecordWithoutId = Omit<ArtworkRecord, 'id'> | Omit<LandmarkRecord, 'id'>;

export interface Draft {
  row: Row;
  record: RecordWithoutId;
  /** The names of its artists. */
  makers: string[];
}

type RowAddress = { rowId: string } | { page: string };

/**
 * Where to look for an entity's row: under a row id, or on a page. Map that page's rows, and take the one
 * with this entity id. Undefined for an id that only a list loaded whole can answer, or that is no row's.
 */
export function rowAddressOf(entityId: string): RowAddress | undefined {
  const id = parseId(entityId);
  if (id?.source !== SOURCE_ID || (id.kind !== 'art' && id.kind !== 'landmark')) return undefined;
  const key = /^[^/]+\/(.+)$/s.exec(id.local)?.[1];
  if (!key) return undefined;
  if (!key.startsWith(FROM_CONTENT)) return { rowId: key };
  const page = /^[^@]*@(.+)$/s.exec(key)?.[1];
  return page === undefined ? undefined : { page };
}

export function artistIds(language: string, articleOrName: string): Pick<ArtistRecord, 'id' | 'formerIds'> {
  return idsFromName(articleOrName, (slug) => makeId(SOURCE_ID, 'artist', `${language}/${slug}`));
}

/** The records in the order given, each with an id of its own. */
export function identify(
  list: string,
  mapping: Mapping,
  drafts: Draft[],
): (ArtworkRecord | LandmarkRecord)[] {
  const holders = new Map<string, Draft>();
  const rowIds = drafts.map((draft) => {
    const rowId = mapping.ids === 'definition' ? lastingId(draft.row) : undefined;
    if (rowId === undefined) return undefined;
    if (!holders.has(rowId)) holders.set(rowId, draft);
    if (holders.get(rowId) === draft) return rowId;
    draft.record.warnings.push(
      `An earlier row has the id "${rowId}" too, so this one is known by its content.`,
    );
    return undefined;
  });

  // From the bottom up, so that a look-alike inserted above a row never takes that row's id.
  const uses = new Map<string, number>();
  const claim = (key: string): number => uses.set(key, (uses.get(key) ?? 0) + 1).get(key) ?? 1;
  const keyOf = (draft: Draft): string => {
    // Landmark lists are read a page at a time, so the id must name the page.
    const page = mapping.kind === 'landmark' ? `@${draft.row.page}` : '';
    const key = contentKey(draft);
    const whole = `${key}-${shortHash(draft.record.attributes.map(({ name, value }) => [name, value]))}`;
    if (claim(key + page) === 1) return key + page;
    const copy = claim(whole + page);
    return (copy === 1 ? whole : `${whole}-${copy}`) + page;
  };
  return [...drafts.entries()]
    .reverse()
    .map(([index, draft]) => ({
      ...draft.record,
      id: makeId(SOURCE_ID, draft.record.kind, `${list}/${rowIds[index] ?? keyOf(draft)}`),
    }))
    .reverse();
}

/** An id made of the page and the row's position would pass to another row at the next insertion. */
function lastingId(row: Row): string | undefined {
  const positional = [positionId(row), `${row.page}-${row.index}`];
  return [row.id, ...row.aliases].find((id) => !positional.includes(id) && !id.startsWith(FROM_CONTENT));
}

/**
 * Only what tells works apart, and folded: a new picture, note, link or comma changes nothing. Rows that differ only in
 * a vowel sign share a key, and `identify` tells them apart like any look-alikes.
 */
function contentKey({ record, makers }: Draft): string {
  const title = (record.kind === 'art' ? record.title : record.name) ?? '';
  const { municipality = '', address = '' } = record.location ?? {};
  const slug = foldWithoutMarks(title)
    .split(' ')
    .slice(0, SLUG_WORDS)
    .join('-')
    .replace(/^(.{60}).+/u, '$1');
  const hash = shortHash([
    foldWithoutMarks(title),
    makers.map(foldWithoutMarks).sort(),
    foldWithoutMarks(municipality),
    foldWithoutMarks(address),
  ]);
  return `${FROM_CONTENT}${slug || 'untitled'}-${hash}`;
}

function shortHash(parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 8);
}
