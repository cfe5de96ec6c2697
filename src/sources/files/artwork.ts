import { makeId } from '../../model/ids.js';
import type { ArtistRecord, ArtworkRecord } from '../../model/records.js';
import { idsFromName } from '../../normalize/artist-ids.js';
import { richTextFromHtml, textFromHtml } from '../../normalize/html.js';
import { splitMaterials } from '../../normalize/materials.js';
import { parseYears } from '../../normalize/years.js';
import { isDefined } from '../../util/lists.js';
import { readCredits } from './cells/credits.js';
import { dateText } from './cells/dates.js';
import { readLinks } from './cells/links.js';
import { readStatus } from './cells/status.js';
import { cellText, cellWords, saysUnknown } from './cells/text.js';
import { startsWithUrl } from './cells/urls.js';
import type { Field } from './columns/fields.js';
import type { Layout } from './columns/layout.js';
import type { Header } from './columns/read-header.js';
import type { IdentifiedRow } from './ids.js';
import { withoutPosition } from './points/read-place.js';
import type { Row } from './table/table.js';

interface Context {
  sourceId: string;
  layout: Layout;
  retrievedAt: number;
  country?: string;
  municipality?: string;
}

export function toRecords(
  { row, point, localId, repeats, warnings: earlier }: IdentifiedRow,
  { sourceId, layout, retrievedAt, country, municipality }: Context,
): { artwork: ArtworkRecord; artists: ArtistRecord[] } {
  const warnings = [...earlier];
  const cellsOf = (field: Field): string[] =>
    (layout.columns[field] ?? [])
      .map(({ text }) => cellWords(row.cells.get(text)))
      .filter(isDefined)
      .filter((text) => field === 'title' || !saysUnknown(text));

  const credited = readCredits(row.cells, layout.credits).map(({ name, role }) => {
    const ids = idsFromName(name, (slug) => makeId(sourceId, 'artist', slug || name.replaceAll(' ', '-')));
    return { ids, name, role };
  });
  const address = cellsOf('address').map(addressIn).find(isDefined);
  const { url, images, links, unread } = readLinks(row.cells, layout.columns, warnings);
  const asWritten = !point || earlier.length > 0 ? [...unread, ...layout.positionHeaders] : unread;

  const artwork: ArtworkRecord = {
    kind: 'art',
    id: makeId(sourceId, 'art', localId),
    sameAs: repeats === undefined ? undefined : [makeId(sourceId, 'art', repeats)],
    retrievedAt,
    url,
    title: textFromHtml(cellsOf('title')[0]),
    titles: byLanguage(row, layout.columns.title, textFromHtml),
    description: richTextFromHtml(cellsOf('description').map(unquote).find(isDefined)),
    descriptions: byLanguage(row, layout.columns.description, plainDescription),
    credits: credited.map(({ ids, role }) => ({ artist: ids.id, role })),
    date: parseYears(cellsOf('date').map(dateText).find(isDefined)),
    location:
      (point ?? address ?? municipality ?? country) ? { point, address, municipality, country } : undefined,
    status: statusOf(row, layout, retrievedAt, warnings),
    form: textFromHtml(cellsOf('form')[0])?.toLowerCase(),
    materials: [...new Set(cellsOf('material').flatMap((text) => splitMaterials(textFromHtml(text) ?? '')))],
    images,
    links,
    attributes: [...row.cells].flatMap(([name, written]) => {
      const value = layout.consumed.has(name) && !asWritten.includes(name) ? undefined : cellText(written);
      return value === undefined ? [] : { name, value };
    }),
    people: [],
    categories: [],
    related: [],
    warnings,
  };
  const artists = credited.map(({ ids, name }): ArtistRecord => ({
    kind: 'artist',
    ...ids,
    name,
    retrievedAt,
    links: [],
    attributes: [],
    warnings: [],
  }));
  return { artwork, artists };
}

function addressIn(text: string): string | undefined {
  return startsWithUrl(text)
    ? undefined
    : textFromHtml(withoutPosition(text).replace(/[,;]? ?\n/g, ', '))?.replace(/ ?[,;]$/, '');
}

/** Some exports put every description within apostrophes. */
function unquote(text: string): string | undefined {
  return /^'[^]*'$/.test(text) ? cellText(text.slice(1, -1)) : text;
}

/** The texts of those columns whose headers name a language. */
function byLanguage(
  { cells }: Row,
  headers: readonly Header[] = [],
  read: (cell: string) => string | undefined,
): Record<string, string> | undefined {
  const texts = headers.flatMap(({ text: header, language }) => {
    const cell = language === undefined ? undefined : cellWords(cells.get(header));
    const text = cell === undefined ? undefined : read(cell);
    return language === undefined || text === undefined ? [] : [[language, text] as const];
  });
  return texts.length > 0 ? Object.fromEntries(texts) : undefined;
}

function plainDescription(cell: string): string | undefined {
  return saysUnknown(cell) ? undefined : richTextFromHtml(unquote(cell))?.plain;
}

/** One column that says "removed" is enough: a status is often left as it was when a date of removal is entered. */
function statusOf(
  { cells }: Row,
  { columns }: Layout,
  now: number,
  warnings: string[],
): ArtworkRecord['status'] {
  const answers = (columns.status ?? []).flatMap((header) => {
    const text = cellWords(cells.get(header.text));
    return text === undefined ? [] : { header, text, status: readStatus(header, text, now) };
  });
  if (answers.some(({ status }) => status === 'REMOVED')) return 'REMOVED';
  for (const { header, text, status } of answers) {
    if (!status)
      warnings.push(
        `"${header.text}: ${text.slice(0, 80)}" is not understood, so the work counts as standing.`,
      );
  }
  return answers.find(({ status }) => status)?.status;
}
