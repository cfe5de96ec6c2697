import type { ArtistRecord, ArtworkRecord } from '../../model/records.js';
import { parseArtists } from '../../normalize/artist-names.js';
import { fold } from '../../normalize/fold.js';
import { append } from '../../util/lists.js';
import { toArtist } from './artist.js';
import { namedArtistIds, rowKey } from './ids.js';
import { couldBeSameName } from './same-name.js';
import type { ArtistRow } from './wire.js';

type Credit = ArtworkRecord['credits'][number];

/** Finds a work's artists from the names in its text and the links in the artist table. Neither is complete. */
export class ArtistIndex {
  private readonly byId = new Map<string, ArtistRecord>();
  private readonly byName = new Map<string, ArtistRecord[]>();
  private readonly byWork = new Map<string, ArtistRecord[]>();

  constructor(
    rows: ArtistRow[],
    private readonly retrievedAt: number,
  ) {
    for (const { record, works } of rows.flatMap((row) => toArtist(row, retrievedAt) ?? [])) {
      this.byId.set(record.id, record);
      append(this.byName, fold(record.name), record);
      for (const work of new Set(works.map(rowKey))) append(this.byWork, work, record);
    }
  }

  /** The table's artists, and those that `credit` has met only as names. */
  records(): ArtistRecord[] {
    return [...this.byId.values()];
  }

  credit(workId: string, text: string | undefined, warnings: string[]): Credit[] {
    const named = parseArtists(withGroupsOpened(text ?? '')).filter(({ name }) => fold(name) !== '');
    const linked = this.byWork.get(rowKey(workId)) ?? [];
    const pairs = this.pair([...new Set(named.map(({ name }) => fold(name)))], linked);

    const credits = new Map<string, Credit>();
    for (const { name, role } of named) {
      const artist = pairs.get(fold(name)) ?? this.inTable(fold(name)) ?? this.knownOnlyAs(name);
      const creditedAs = fold(artist.name) === fold(name) ? undefined : name;
      if (creditedAs) warnings.push(`Read "${name}" as the linked artist ${artist.name}.`);
      credits.set(artist.id, { artist: artist.id, role: credits.get(artist.id)?.role ?? role, creditedAs });
    }
    for (const { id, name } of linked.filter((artist) => !credits.has(artist.id))) {
      if (denies(text ?? '', name)) {
        warnings.push(`Dropped the link to ${name}: the text says that the artist is someone else.`);
      } else {
        if (named.length > 0) warnings.push(`${name} is linked to the work but not among its named artists.`);
        credits.set(id, { artist: id });
      }
    }
    return [...credits.values()];
  }

  /** By folded name. A different spelling is paired with a link only where neither has another candidate. */
  private pair(names: string[], linked: ArtistRecord[]): Map<string, ArtistRecord> {
    const pairs = new Map<string, ArtistRecord>();
    for (const artist of linked) {
      if (names.includes(fold(artist.name))) pairs.set(fold(artist.name), artist);
    }
    // A name that is exactly another table artist's is that artist's, however like the link it looks.
    const unpairedNames = names.filter((name) => !this.byName.has(name));
    const unpairedLinks = linked.filter((artist) => !pairs.has(fold(artist.name)));
    for (const name of unpairedNames) {
      const artist = only(unpairedLinks.filter((link) => couldBeSameName(name, link.name)));
      if (artist && only(unpairedNames.filter((rival) => couldBeSameName(rival, artist.name)))) {
        pairs.set(name, artist);
      }
    }
    return pairs;
  }

  private inTable(foldedName: string): ArtistRecord | undefined {
    return only(this.byName.get(foldedName) ?? []);
  }

  private knownOnlyAs(name: string): ArtistRecord {
    const ids = namedArtistIds(name);
    const { retrievedAt } = this;
    const artist = this.byId.get(ids.id) ?? {
      kind: 'artist',
      ...ids,
      retrievedAt,
      name,
      links: [],
      attributes: [],
      warnings: [],
    };
    this.byId.set(ids.id, artist);
    return artist;
  }
}

/** A group is written with its members, as in "FA+[Ingrid Falk;Gustavo Aguerre]". All are credited. */
function withGroupsOpened(text: string): string {
  return text.replace(/(?<=[^\s;])\[([^[\];]+;[^[\]]+)\]/g, ';$1');
}

/** A name can be linked even though the text has "inte" (not) before it. */
function denies(text: string, name: string): boolean {
  const words = ` ${fold(text)} `;
  return ['inte', 'ej'].some((not) => words.includes(` ${not} ${fold(name)} `));
}

function only<T>(candidates: T[]): T | undefined {
  return candidates.length === 1 ? candidates[0] : undefined;
}
