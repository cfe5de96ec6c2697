import type { ArtworkRecord } from '../../model/records.js';
import type { Location } from '../../model/values.js';
import { normalizePoint } from '../../normalize/coordinates.js';
import { splitMaterials } from '../../normalize/materials.js';
import { countyName, countyOfMunicipality, municipalityName, SWEDEN_AREA } from '../../normalize/sweden.js';
import type { ArtistIndex } from './artist-index.js';
import { Columns } from './columns.js';
import { parseTime, readDate } from './dates.js';
import { SOURCE_ID, artworkId, rowKey } from './ids.js';
import { readPicturesAndLinks } from './pictures.js';
import type { WorkRow } from './wire.js';

/** The whole comment, such as "Stulen". Longer ones tell of a part, or of a removal that was meant to end. */
const GONE =
  /^(?:stul(?:en|et)|borttag(?:en|et)|nedtag(?:en|et)|riv(?:en|et)|förstör[dt]|försvunn(?:en|et))(?: \d{4})?\.?$/i;

interface Context {
  retrievedAt: number;
  artists: ArtistIndex;
  /** The id of every work, by its `rowKey`. */
  rowIds: ReadonlyMap<string, string>;
}

export function toArtwork(row: WorkRow, { retrievedAt, artists, rowIds }: Context): ArtworkRecord {
  const columns = new Columns(row);
  const { warnings } = columns;
  const [indoors, removed, ugc] = [columns.flag('inside'), columns.flag('removed'), columns.flag('ugc')];
  const original = columns.read(
    'same_as',
    (id) => (rowKey(id) === rowKey(row.id) ? undefined : rowIds.get(rowKey(id))),
    'not the id of another work',
  );

  const artwork: Omit<ArtworkRecord, 'attributes'> = {
    kind: 'art',
    id: artworkId(row.id),
    retrievedAt,
    title: columns.line('title'),
    credits: artists.credit(row.id, columns.line('artist'), warnings),
    description: columns.richText('descr'),
    date: readDate(row.year, row.year_cmt, warnings),
    form: columns
      .line('type')
      ?.toLowerCase()
      .replace(/(?<=\p{L}{4})\.$/u, ''),
    materials: splitMaterials(columns.line('material') ?? ''),
    location: readLocation(columns),
    indoors,
    status: statusOf(removed, row.cmt, warnings),
    owner: columns.line('owner'),
    wikidataId: columns.wikidataId('wiki'),
    createdAt: columns.read('created', parseTime, 'not a time'),
    changedAt: columns.read('changed', parseTime, 'not a time'),
    ...readPicturesAndLinks(columns),
    identifiers: [`${SOURCE_ID}:${row.id}`],
    sameAs: original === undefined ? undefined : [artworkId(original)],
    related: original === undefined ? [] : [{ relation: 'same as', artwork: artworkId(original) }],
    people: [],
    categories: [],
    warnings,
  };

  // Flags that were read are left out of the attributes, since a raw 48 or 49 would tell a client nothing.
  // `removed` stays if the comment overruled it.
  const isOverruled = removed === false && artwork.status === 'REMOVED';
  const flags = { inside: indoors, removed: isOverruled ? undefined : removed, ugc };
  const readFlags = (['inside', 'removed', 'ugc'] as const).filter((name) => flags[name] !== undefined);
  const attributes = columns.attributes(['id', ...readFlags]);
  if (ugc !== undefined) attributes.push({ name: 'ugc', value: String(ugc) });
  return { ...artwork, attributes };
}

function statusOf(
  removed: boolean | undefined,
  comment: string,
  warnings: string[],
): ArtworkRecord['status'] {
  if (!removed && GONE.test(comment.trim())) {
    warnings.push(`Read the comment "${comment.trim()}" as saying that the work is gone.`);
    return 'REMOVED';
  }
  if (removed === undefined) return undefined;
  return removed ? 'REMOVED' : 'STANDING';
}

function readLocation(columns: Columns<keyof WorkRow>): Location {
  const { row, warnings } = columns;
  const county = columns.read('county', countyName, 'not the code of a county');
  const countyByMunicipality = countyOfMunicipality(row.muni);
  if (county && countyByMunicipality && county !== countyByMunicipality) {
    warnings.push(
      `Changed the county from ${county} to ${countyByMunicipality}, where the municipality lies.`,
    );
  }
  return {
    point: normalizePoint(row.lat, row.lon, warnings, SWEDEN_AREA),
    address: columns.line('address'),
    district: columns.line('district'),
    municipality: columns.read('muni', municipalityName, 'not the code of a municipality'),
    region: countyByMunicipality ?? county,
    country: 'SE',
  };
}
