import type { ListSource } from '../definition/list-definition.js';
import { pairRows } from './pair-rows.js';
import { trimmed } from './raw-rows.js';
import {
  attempt,
  idsIn,
  positionId,
  type RawRow,
  type RenderedRow,
  type RenderedValue,
  type Row,
} from './rows.js';

/** One item's values by property. `type` is "id" for items (the values are then Q-ids), else null. */
export type WikidataValues = Record<string, { type: string | null; values: string[] }>;

/** One row of a page, with all that was loaded about it. */
export interface JoinedItem extends Row {
  rawRow: RawRow | undefined;
  renderedRow: RenderedRow | undefined;
  wikidata: WikidataValues | undefined;
}

/** An item in wikipedia-list-extractor's JSON. */
interface ExtractorItem {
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

/** One page's rows, each raw row together with its rendered row. No row of either kind is lost. */
export function joinItems(
  source: ListSource,
  { raw = [], rendered = [], wikidata }: PageParts,
): JoinedItem[] {
  const rawRows = raw.map((row) => withIdFromWikidata(source, row, wikidata));
  const partners = pairRows(rawRows, rendered);
  const paired = new Set(partners.values());
  return [
    ...rawRows.map((row) => join(row, row, partners.get(row))),
    ...rendered.filter((row) => !paired.has(row)).map((row) => join(row, undefined, row)),
  ].map((item) => withWikidataFields(source, item, wikidata));
}

export function toExtractorItem(item: JoinedItem): ExtractorItem {
  const { id, page, url, renderedRow, rawRow, aliases, wikidata } = item;
  return {
    id,
    page,
    url,
    ...(renderedRow && { rendered: Object.fromEntries(renderedRow.rendered) }),
    ...(aliases.length > 0 && { aliases }),
    ...(rawRow && { raw: Object.fromEntries(trimmed(rawRow.raw)) }),
    ...(wikidata && { wikidata }),
  };
}

/** `row` is the raw row if there is one, so an id does not depend on whether the rendered page was read. */
function join(row: Row, rawRow: RawRow | undefined, renderedRow: RenderedRow | undefined): JoinedItem {
  const { page, index, id } = row;
  const { anchor, url } = row.anchor === undefined ? (renderedRow ?? row) : row;
  // Where the two counts differ, the rendered position is another item's alias.
  const stray = renderedRow && renderedRow.index !== index ? positionId(renderedRow) : undefined;
  const aliases = [...new Set([...(renderedRow?.aliases ?? []), ...row.aliases])].filter(
    (alias) => alias !== stray,
  );
  const wikidataId = row.wikidataId ?? renderedRow?.wikidataId;
  const warnings = [...(rawRow?.warnings ?? []), ...(renderedRow?.warnings ?? [])];
  return {
    page,
    index,
    id,
    aliases,
    anchor,
    url,
    wikidataId,
    warnings,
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
  const warnings = [...item.warnings];
  const output = attempt('wikidataIdTemplate', warnings, () =>
    source.wikidataIdTemplate?.({ item: wikidata }),
  );
  return { ...item, wikidata, warnings, aliases: [...new Set([...item.aliases, ...idsIn(output ?? '')])] };
}
