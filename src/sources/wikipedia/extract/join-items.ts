import type { ListSource } from '../definition/list-definition.js';
import { idsIn, type RawRow, type RenderedRow, type RenderedValue, type Row } from './rows.js';

/** One item's values by property. `type` is "id" for items (the values are then Q-ids), else null. */
export type WikidataValues = Record<string, { type: string | null; values: string[] }>;

/** One row of a page, with all that was loaded about it. */
export interface JoinedItem extends Row {
  rawRow: RawRow | undefined;
  renderedRow: RenderedRow | undefined;
  wikidata: WikidataValues | undefined;
}

/** An item in wikipedia-list-extractor's JSON. */
export interface ExtractorItem {
  id: string;
  page: string;
  url: string;
  rendered?: Record<string, RenderedValue>;
  raw?: Record<string, string>;
  aliases?: string[];
  wikidata?: WikidataValues;
}

interface PageParts {
  raw?: readonly RawRow[] | undefined;
  rendered?: readonly RenderedRow[] | undefined;
  /** By the rows' `wikidataId`, holding the `wikidataPropertiesOf` the source. */
  wikidata?: ReadonlyMap<string, WikidataValues> | undefined;
}

export function wikidataPropertiesOf({ wikidataFields, wikidataIdProperty }: ListSource): string[] {
  return [...new Set([...wikidataFields, ...(wikidataIdProperty ? [wikidataIdProperty] : [])])];
}

/** Pairs one page's raw and rendered rows by id. Rows that share an id are paired in their order. */
export function joinItems(
  source: ListSource,
  { raw = [], rendered = [], wikidata }: PageParts,
): JoinedItem[] {
  const waiting = new Map<string, RawRow[]>();
  for (const row of raw.map((row) => withIdFromWikidata(source, row, wikidata))) {
    const sameId = waiting.get(row.id);
    if (sameId) sameId.push(row);
    else waiting.set(row.id, [row]);
  }
  const paired = rendered.map((row) => join(row, waiting.get(row.id)?.shift(), row));
  const rawOnly = [...waiting.values()].flat().sort((a, b) => a.index - b.index);
  return [...paired, ...rawOnly.map((row) => join(row, row, undefined))].map((item) =>
    withWikidataFields(source, item, wikidata),
  );
}

export function toExtractorItem(item: JoinedItem): ExtractorItem {
  const { id, page, url, renderedRow, rawRow, aliases, wikidata } = item;
  return {
    id,
    page,
    url,
    ...(renderedRow && { rendered: Object.fromEntries(renderedRow.rendered) }),
    ...(aliases.length > 0 && { aliases }),
    ...(rawRow && { raw: Object.fromEntries(rawRow.raw) }),
    ...(wikidata && { wikidata }),
  };
}

function join(row: Row, rawRow: RawRow | undefined, renderedRow: RenderedRow | undefined): JoinedItem {
  const { anchor, url } = rawRow?.anchor === undefined ? row : rawRow;
  return {
    page: row.page,
    index: (rawRow ?? row).index,
    id: row.id,
    aliases: [...new Set([...row.aliases, ...(rawRow?.aliases ?? [])])],
    anchor,
    url,
    wikidataId: row.wikidataId ?? rawRow?.wikidataId,
    rawRow,
    renderedRow,
    wikidata: undefined,
  };
}

function withIdFromWikidata(source: ListSource, row: RawRow, wikidata: PageParts['wikidata']): RawRow {
  if (!source.wikidataIdProperty || source.raw.idTemplate || !row.wikidataId) return row;
  return { ...row, id: wikidata?.get(row.wikidataId)?.[source.wikidataIdProperty]?.values[0] ?? row.id };
}

function withWikidataFields(source: ListSource, item: JoinedItem, all: PageParts['wikidata']): JoinedItem {
  const known = item.wikidataId === undefined ? undefined : all?.get(item.wikidataId);
  const fields = Object.entries(known ?? {}).filter(
    ([property, { values }]) => source.wikidataFields.includes(property) && values.length > 0,
  );
  if (fields.length === 0) return item;
  const wikidata = Object.fromEntries(fields);
  const added = idsIn(source.wikidataIdTemplate?.({ item: wikidata }) ?? '');
  return { ...item, wikidata, aliases: [...new Set([...item.aliases, ...added])] };
}
