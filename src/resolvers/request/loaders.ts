import DataLoader from 'dataloader';
import { type Entity, recordsOf } from '../../model/entity.js';
import { SourceUnavailableError } from '../../model/errors.js';
import { sourceOf } from '../../model/ids.js';
import {
  type ArtistRecord,
  type ArtworkRecord,
  isKind,
  type Kind,
  type PersonRecord,
  type RecordOf,
} from '../../model/records.js';
import type { Image } from '../../model/values.js';
import { redirectSubjectId } from '../../sources/osm/ids.js';
import type { ImageCredit } from '../../sources/source.js';
import { SOURCE_ID as WIKIDATA } from '../../sources/wikidata/vocabulary.js';
import type { List } from '../../store/queries.js';
import type { Query } from '../../store/store.js';
import { isDefined, lazy, uniqueBy } from '../../util/lists.js';
import { isWalkId } from '../../walks/id.js';
import type { RequestContext } from '../context.js';
import { findWalk } from '../find-walk.js';
import { Enricher } from './enricher.js';
import { findById } from './find-by-id.js';
import { type Soon, whenReady } from './soon.js';

/** Batches one request's reads of the index, and its fetches of details. */
export class Loaders {
  private readonly enricher: Enricher;
  private lastInWorker: Promise<unknown> = Promise.resolve();

  // The loaders are made lazily, since most requests use only one or two.
  /** Reads the index alone. Nothing is remembered, as a fetch may add what was missing. */
  private readonly indexed = lazy(
    () =>
      new DataLoader<string, Entity | undefined>(
        (ids) => Promise.resolve(this.context.sources.store.reader.entities.getMany(ids)),
        { cache: false },
      ),
  );
  private readonly byId = lazy(
    () => new DataLoader<string, Entity | undefined>((ids) => findById(this.context, ids)),
  );
  private readonly artistFacts = lazy(
    () => new DataLoader<string, ArtistRecord | undefined>((ids) => this.enricher.artistFacts(ids)),
  );
  private readonly imageCredits = lazy(
    () => new DataLoader<string, ImageCredit | undefined>((files) => this.enricher.imageCredits(files)),
  );
  private readonly details = lazy(
    () =>
      new DataLoader<Entity, Entity, string>(
        (entities) => Promise.all(entities.map((entity) => this.enricher.withDetails(entity))),
        { cacheKeyFn: ({ id }) => id },
      ),
  );

  constructor(private readonly context: Omit<RequestContext, 'loaders'>) {
    this.enricher = new Enricher(context.sources.registry, context.budget);
  }

  /** A long query runs in the worker. A request has one there at a time, so that others get their turn. */
  query<T>(query: Query<T>): Soon<T> {
    const { sources, budget } = this.context;
    const quick = sources.store.tryNow(budget.servingThread, query);
    if (quick) return quick.result;
    const result = this.lastInWorker.then(() => {
      // This throws if the request has passed its limit while it waited.
      budget.addEntities(0);
      return sources.store.inWorker(query);
    });
    this.lastInWorker = result.catch(() => undefined);
    return result;
  }

  /** The first entities of a list. */
  async first<K extends Kind>(list: List & { kind: K }, first: number): Promise<RecordOf<K>[]> {
    const { page } = await this.query((queries) => queries.list(list, { page: { first } }));
    this.context.budget.addEntities(page.length);
    return page.map(({ entity }) => entity).filter((entity) => isKind(entity, list.kind));
  }

  /** The entities of a kind that point to one, by name. */
  referringTo<K extends Kind>(id: string, kind: K): Soon<RecordOf<K>[]> {
    // Most works are on no tour, which one read shows.
    if (this.context.sources.store.reader.entities.referringTo(id, kind).length === 0) return [];
    return this.first({ kind, filter: { referringTo: id }, order: 'TITLE' }, Infinity);
  }

  /** Rejects if the id's source has no data. */
  node(id: string): Promise<Entity | undefined> {
    if (isWalkId(id)) return findWalk(id, { ...this.context, loaders: this });
    return this.byId().load(redirectSubjectId(id));
  }

  /** For an id that the client gave: a source with no data is an error. */
  async entity<K extends Kind>(kind: K, id: string): Promise<RecordOf<K> | undefined> {
    if (id.split(':')[1] !== kind) return undefined;
    const entity = await this.node(id);
    return isKind(entity, kind) ? entity : undefined;
  }

  /** For an id in a record: what cannot be found is left out, so that it does not cost the whole list. */
  related<K extends Kind>(kind: K, id: string | undefined): Soon<RecordOf<K> | undefined> {
    if (id === undefined) return undefined;
    const held = this.context.sources.store.reader.entities.inMemory(id);
    return isKind(held, kind) ? held : this.read(kind, id, () => undefined);
  }

  allRelated<K extends Kind>(kind: K, ids: readonly string[]): Soon<RecordOf<K>[]> {
    return this.readAll(kind, ids, () => undefined);
  }

  /** A subject that is no human is left out. So is one that cannot be looked up now, which is an omission. */
  peopleOf(work: ArtworkRecord): Soon<PersonRecord[]> {
    return this.readAll('person', work.people.map(redirectSubjectId), (id, error) =>
      error instanceof SourceUnavailableError
        ? this.context.budget.optional<never>(sourceOf(id), id, Promise.reject(error))
        : undefined,
    );
  }

  /** Wikidata is asked for an artist whom the source knows only by a Wikidata id. */
  nameOf(artist: ArtistRecord): Soon<string> {
    if (artist.name !== artist.wikidataId) return artist.name;
    return whenReady(this.factsAbout(artist), (facts) => facts?.name ?? artist.name);
  }

  /** What Wikidata says of an artist from another source. */
  factsAbout(entity: Entity): Promise<ArtistRecord | undefined> | undefined {
    const wikidataId = entity.kind === 'artist' ? entity.wikidataId : undefined;
    if (!wikidataId || recordsOf(entity).some(({ id }) => sourceOf(id) === WIKIDATA)) return undefined;
    return this.artistFacts().load(wikidataId);
  }

  async creditOf({ commonsFile }: Image): Promise<ImageCredit | undefined> {
    return commonsFile === undefined ? undefined : this.imageCredits().load(commonsFile);
  }

  /** The entity, with its details fetched first if its dataset lacks this field. */
  having<K extends Kind>(
    field: keyof RecordOf<K> & string,
    entity: RecordOf<K> & { kind: K },
  ): Soon<RecordOf<K>> {
    if (!this.enricher.hasDetails(entity, field)) return entity;
    return this.details()
      .load(entity)
      .then((detailed) => (isKind<K>(detailed, entity.kind) ? detailed : entity));
  }

  private readAll<K extends Kind>(kind: K, ids: readonly string[], onError: OnError): Soon<RecordOf<K>[]> {
    if (ids.length === 0) return [];
    const { entities } = this.context.sources.store.reader;
    const held = ids.map((id) => entities.inMemory(id));
    if (held.every((entity) => isKind(entity, kind)))
      return held.length > 1 ? uniqueBy(held, ({ id }) => id) : held;
    return Promise.all(ids.map((id) => this.read(kind, id, onError))).then((found) =>
      uniqueBy(found.filter(isDefined), ({ id }) => id),
    );
  }

  /** Reads an entity from the index, or else fetches it from its source. */
  private async read<K extends Kind>(
    kind: K,
    id: string,
    onError: OnError,
  ): Promise<RecordOf<K> | undefined> {
    const held = await this.indexed().load(id);
    return isKind(held, kind) ? held : this.entity(kind, id).catch((error: unknown) => onError(id, error));
  }
}

type OnError = (id: string, error: unknown) => Soon<undefined>;
