import DataLoader from 'dataloader';
import { recordsOf } from '../catalog/entity.js';
import { findById } from '../catalog/find-by-id.js';
import type { Reading } from '../catalog/reading.js';
import { isWalkId } from '../catalog/walk/id.js';
import { SourceUnavailableError } from '../model/errors.js';
import { sourceOf } from '../model/ids.js';
import { isDefined, uniqueBy } from '../model/lists.js';
import {
  type AnyRecord,
  type ArtistRecord,
  type ArtworkRecord,
  isKind,
  type Kind,
  type PersonRecord,
  type RecordOf,
} from '../model/records.js';
import type { Image } from '../model/values.js';
import { redirectSubjectId } from '../sources/osm/ids.js';
import type { ImageCredit } from '../sources/source.js';
import { SOURCE_ID as WIKIDATA } from '../sources/wikidata/vocabulary.js';
import { findWalk } from './find-walk.js';

/** A value at once where it is held, since a promise for each field is most of the cost of a list. */
export type Soon<T> = T | Promise<T>;

/** Batches and remembers one request's look-ups. */
export class Loaders {
  private readonly byId: DataLoader<string, AnyRecord | undefined>;
  private readonly details: DataLoader<AnyRecord, AnyRecord, string>;
  private readonly artistFacts: DataLoader<string, ArtistRecord | undefined>;
  private readonly imageCredits: DataLoader<string, ImageCredit | undefined>;

  constructor(private readonly reading: Reading) {
    this.byId = new DataLoader((ids) => findById(reading, ids));
    this.artistFacts = new DataLoader((ids) => reading.completion.artistFacts(ids));
    this.imageCredits = new DataLoader((files) => reading.completion.imageCredits(files));
    this.details = new DataLoader(
      (records) => Promise.all(records.map((record) => reading.completion.withDetails(record))),
      {
        cacheKeyFn: ({ id }) => id,
      },
    );
  }

  /** Rejects if the id's source has no data. */
  node(id: string): Promise<AnyRecord | undefined> {
    if (isWalkId(id)) return findWalk(id, { reading: this.reading });
    return this.byId.load(redirectSubjectId(id));
  }

  /** For an id that the client gave: a source with no data is an error. */
  async entity<K extends Kind>(kind: K, id: string): Promise<RecordOf<K> | undefined> {
    if (id.split(':')[1] !== kind) return undefined;
    const record = await this.node(id);
    return isKind(record, kind) ? record : undefined;
  }

  /** For an id in a record: what cannot be found is left out, so that it does not cost the whole list. */
  related<K extends Kind>(kind: K, id: string | undefined): Soon<RecordOf<K> | undefined> {
    if (id === undefined) return undefined;
    const held = this.reading.catalog.get(id);
    return isKind(held, kind) ? held : this.entity(kind, id).catch(() => undefined);
  }

  allRelated<K extends Kind>(kind: K, ids: readonly string[]): Soon<RecordOf<K>[]> {
    const { catalog } = this.reading;
    const held = ids.map((id) => catalog.get(id));
    if (held.every((record) => isKind(record, kind))) return held.length > 1 ? [...new Set(held)] : held;
    return Promise.all(ids.map(async (id) => this.related(kind, id))).then((found) =>
      [...new Set(found)].filter(isDefined),
    );
  }

  /** A subject that is no human is left out. So is one that cannot be looked up now, which is an omission. */
  peopleOf(work: ArtworkRecord): Soon<PersonRecord[]> {
    const ids = work.people.map(redirectSubjectId);
    const { catalog, allowance } = this.reading;
    if (ids.every((id) => catalog.get(id))) return this.allRelated('person', ids);
    const finding = ids.map((id) =>
      this.entity('person', id).catch((error: unknown) =>
        error instanceof SourceUnavailableError
          ? allowance.optional<never>(sourceOf(id), id, Promise.reject(error))
          : undefined,
      ),
    );
    return Promise.all(finding).then((people) => uniqueBy(people.filter(isDefined), ({ id }) => id));
  }

  /** Wikidata is asked for an artist whom the source knows only by a Wikidata id. */
  nameOf(artist: ArtistRecord): Soon<string> {
    if (artist.name !== artist.wikidataId) return artist.name;
    return this.factsAbout(artist).then((facts) => facts?.name ?? artist.name);
  }

  /** What Wikidata says of an artist from another source. */
  async factsAbout(record: AnyRecord): Promise<ArtistRecord | undefined> {
    const wikidataId = record.kind === 'artist' ? record.wikidataId : undefined;
    if (!wikidataId || recordsOf(record).some(({ id }) => sourceOf(id) === WIKIDATA)) return undefined;
    return this.artistFacts.load(wikidataId);
  }

  async creditOf({ commonsFile }: Image): Promise<ImageCredit | undefined> {
    return commonsFile === undefined ? undefined : this.imageCredits.load(commonsFile);
  }

  /** The record, completed first if its source gives this field only on demand. */
  async having<K extends Kind>(
    field: keyof RecordOf<K> & string,
    record: RecordOf<K> & { kind: K },
  ): Promise<RecordOf<K>> {
    if (!this.reading.completion.hasDetails(record, field)) return record;
    const detailed = await this.details.load(record);
    return isKind<K>(detailed, record.kind) ? detailed : record;
  }
}
