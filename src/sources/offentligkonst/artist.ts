import type { ArtistRecord } from '../../model/records.js';
import { parseArtist } from '../../normalize/artist-names.js';
import { Columns } from './columns.js';
import { readYear } from './dates.js';
import { artistId } from './ids.js';
import type { ArtistRow } from './wire.js';

/** The upstream cuts an artist's list of works here, even in the middle of an id. */
const LONGEST_WORKS_BYTES = 2500;

interface TableArtist {
  record: ArtistRecord;
  /** The row ids of the works linked to the artist. */
  works: string[];
}

/** Undefined for a row that names nobody, such as "Okänd". */
export function toArtist({ works, ...row }: ArtistRow, retrievedAt: number): TableArtist | undefined {
  const columns = new Columns(row);
  const { warnings } = columns;
  const name = parseArtist([columns.line('first_name'), columns.line('last_name')].join(' '))?.name;
  if (name === undefined) return undefined;

  const birthYear = readYear(row.birth_year || yearOf(row.birth_date), 'birth_year', warnings);
  const deathYear = readYear(row.death_year || yearOf(row.death_date), 'death_year', warnings);
  const wikidataId = columns.wikidataId('wiki');
  const attributes = columns.attributes(['id']);
  const id = artistId(row.id);
  return {
    record: {
      kind: 'artist',
      id,
      retrievedAt,
      name,
      birthYear,
      deathYear,
      wikidataId,
      links: [],
      attributes,
      warnings,
    },
    works: wholeIds(works ?? [], warnings),
  };
}

function yearOf(date: string): string {
  return date.slice(0, 4);
}

/** Drops an id that the upstream has cut short, since what is left of it can be the id of another artist's work. */
function wholeIds(works: string[], warnings: string[]): string[] {
  if (Buffer.byteLength(works.join('|')) < LONGEST_WORKS_BYTES) return works;
  warnings.push('The list of linked works was cut short; the rest are found by name only.');
  return works.slice(0, -1);
}
