import { makeId } from '../../model/ids.js';
import type { ArtistRecord, ArtworkRecord } from '../../model/records.js';
import { parseArtists } from '../../normalize/artist-names.js';
import { commonsImageAt } from '../../normalize/commons.js';
import { fold } from '../../normalize/fold.js';
import { richTextFromHtml, textFromHtml } from '../../normalize/html.js';
import { normalizeLinks } from '../../normalize/links.js';
import { splitMaterials } from '../../normalize/materials.js';
import { parseYears } from '../../normalize/years.js';
import { cellOf, type Mapping } from './columns.js';
import type { IdentifiedRow } from './ids.js';
import { readStatus } from './status.js';
import { type Field, FIELDS } from './usual-names.js';

interface Context {
  sourceId: string;
  mapping: Mapping;
  retrievedAt: number;
  country?: string;
  municipality?: string;
}

/**
 * Columns that are also kept as attributes, since parsing may lose part of their text. Every row has them, so a
 * filter finds all.
 */
const KEPT_AS_WRITTEN: Field[] = ['status', 'artist', 'id'];
const DOCUMENT = /\.(?:pdf|html?|docx?)(?:$|[?#])/i;

export function toRecords(
  { row, point, localId, warnings: earlier }: IdentifiedRow,
  { sourceId, mapping, retrievedAt, country, municipality }: Context,
): { artwork: ArtworkRecord; artists: ArtistRecord[] } {
  const warnings = [...earlier];
  const cell = (field: Field): string | undefined => cellOf(row, mapping[field]);
  const link = (field: Field): string | undefined => {
    const url = cell(field);
    return url === undefined ? undefined : normalizeLinks([{ url }], warnings)[0]?.url;
  };

  const credited = parseArtists(cell('artist')).map(({ name, role }) => {
    const id = makeId(sourceId, 'artist', (fold(name) || name).replaceAll(' ', '-'));
    return { id, name, role };
  });
  const [url, picture] = [link('url'), link('image')];
  const isDocument = picture !== undefined && DOCUMENT.test(picture);
  const address = textFromHtml(cell('address'));

  const kept = [...KEPT_AS_WRITTEN];
  if (!point || earlier.length > 0) kept.push('latitude', 'longitude', 'point');
  const used = FIELDS.filter((field) => !kept.includes(field)).map((field) => mapping[field]);

  const artwork: ArtworkRecord = {
    kind: 'art',
    id: makeId(sourceId, 'art', localId),
    retrievedAt,
    url,
    title: textFromHtml(cell('title')),
    description: richTextFromHtml(cell('description')),
    credits: credited.map(({ id, role }) => ({ artist: id, role })),
    date: parseYears(cell('date')),
    location:
      (point ?? address ?? municipality ?? country) ? { point, address, municipality, country } : undefined,
    status: readStatus(mapping.status, cell('status')),
    form: textFromHtml(cell('form'))?.toLowerCase(),
    materials: splitMaterials(textFromHtml(cell('material')) ?? ''),
    images: picture === undefined || isDocument ? [] : [commonsImageAt(picture) ?? { url: picture }],
    links: isDocument ? [{ url: picture }] : [],
    attributes: [...row.cells.keys()].flatMap((name) => {
      const value = used.includes(name) ? undefined : cellOf(row, name);
      return value === undefined ? [] : { name, value };
    }),
    people: [],
    categories: [],
    related: [],
    warnings,
  };
  const artists = credited.map(({ id, name }): ArtistRecord => ({
    kind: 'artist',
    id,
    name,
    retrievedAt,
    links: [],
    attributes: [],
    warnings: [],
  }));
  return { artwork, artists };
}
