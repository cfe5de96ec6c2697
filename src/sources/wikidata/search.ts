import { makeId, parseId } from '../../model/ids.js';
import { isDefined, uniqueBy } from '../../util/lists.js';
import type { AnyRecord } from '../../model/records.js';
import type { Found, Lookup, Search, SourceEnvironment } from '../source.js';
import type { MediaWiki } from '../wikimedia/mediawiki.js';
import { areaSearch } from './area-search.js';
import { creatorsOf, itemsNamedBy, subjectsOf, toArtwork } from './artwork.js';
import type { SparqlDialect } from './dialect.js';
import { entityFetcher } from './entities.js';
import { capped, type Hits } from './hits.js';
import { countriesNeededBy, toArtist, toPerson } from './human.js';
import { artworksLinkedTo, creatorsAmong } from './queries.js';
import type { Select } from './sparql.js';
import { isArtwork, isHuman } from './statements.js';
import { summaryFetcher } from './summaries.js';
import { searchText } from './text-search.js';
import { isItemId, PROPERTY, SOURCE_ID } from './vocabulary.js';
import type { Entity } from './wire.js';

const ARTWORKS_PER_HUMAN = 500;

/** By kind, the properties that lead to it from an artwork. */
const LINKS = { artist: [PROPERTY.creator], person: [PROPERTY.depicts, PROPERTY.commemorates] };

/** The artworks among some items, with their artists and people. An artwork cached before `since` is fetched again. */
export type RecordsOf = (items: readonly string[], since?: number) => Promise<AnyRecord[]>;

export function wikidataSearch(
  wiki: MediaWiki,
  select: Select,
  dialect: SparqlDialect,
  environment: SourceEnvironment,
): Search & { recordsOf: RecordsOf } {
  const fetchEntities = entityFetcher(wiki, environment);
  const fetchSummaries = summaryFetcher(select, fetchEntities, environment);
  const searchArea = areaSearch(select, dialect);

  /** By item: the artwork, then its artists and people. */
  async function describe(candidates: Entity[]): Promise<Map<string, AnyRecord[]>> {
    const works = candidates.filter(isArtwork);
    const summaries = await fetchSummaries(works.flatMap(itemsNamedBy));
    const humansOf = (work: Entity): string[] =>
      subjectsOf(work).filter((item) => summaries.get(item)?.human);
    const entities = await fetchEntities(works.flatMap((work) => [...creatorsOf(work), ...humansOf(work)]));
    const among = (items: string[]): Entity[] => items.map((item) => entities.get(item)).filter(isDefined);
    const countries = await fetchSummaries([...entities.values()].flatMap(countriesNeededBy));
    return new Map(
      works.map((work) => [
        work.id,
        distinct([
          toArtwork(work, { summaries, entities }),
          ...among(creatorsOf(work)).map((creator) => toArtist(creator, countries)),
          ...among(subjectsOf(work))
            .filter(isHuman)
            .map((person) => toPerson(person, countries)),
        ]),
      ]),
    );
  }

  const recordsOfItems: RecordsOf = async (items, since) => {
    const described = await describe([...(await fetchEntities(items, since)).values()]);
    return distinct([...described.values()].flat());
  };

  async function complete({ items, ...rest }: Hits): Promise<Found> {
    return { records: await recordsOfItems(items), ...rest };
  }

  /** Anything but a human is an artist only if it has created something. */
  async function artistsAmong(entities: Entity[]): Promise<Set<string>> {
    const others = entities.filter((entity) => !isHuman(entity)).map(({ id }) => id);
    const creators = others.length > 0 ? await select(creatorsAmong(others)) : [];
    return new Set([...entities.filter(isHuman).map(({ id }) => id), ...creators.map(({ item }) => item)]);
  }

  async function lookup(ids: readonly string[]): Promise<Map<string, Lookup>> {
    const wanted = ids.map(readId).filter(isDefined);
    const entities = await fetchEntities(wanted.map(({ item }) => item));
    const askedAs = (kind: string): Entity[] =>
      wanted.flatMap((asked) => (asked.kind === kind && entities.get(asked.item)) || []);
    const [works, artists, countries] = await Promise.all([
      describe(askedAs('art')),
      artistsAmong(askedAs('artist')),
      fetchSummaries([...askedAs('artist'), ...askedAs('person').filter(isHuman)].flatMap(countriesNeededBy)),
    ]);

    const recordsOf = (kind: string, entity: Entity): AnyRecord[] => {
      if (kind === 'art') return works.get(entity.id) ?? [];
      if (kind === 'artist') return artists.has(entity.id) ? [toArtist(entity, countries)] : [];
      return isHuman(entity) ? [toPerson(entity, countries)] : [];
    };
    const answers = new Map<string, Lookup>();
    for (const { id, kind, item } of wanted) {
      const entity = entities.get(item);
      const records = entity ? recordsOf(kind, entity) : [];
      if (records[0]) answers.set(id, { id: records[0].id, records });
    }
    return answers;
  }

  async function artworksOf(id: string): Promise<Found> {
    const asked = readId(id);
    if (!asked || asked.kind === 'art') return { records: [] };
    const rows = await select(
      artworksLinkedTo(asked.item, LINKS[asked.kind], ARTWORKS_PER_HUMAN + 1, dialect),
    );
    const items = rows.map(({ item }) => item);
    return complete(capped(items, ARTWORKS_PER_HUMAN, `of one ${asked.kind}`));
  }

  return {
    kinds: ['art'],
    lookup,
    area: async (_kind, box) => complete(await searchArea(box)),
    text: async (_kind, text) => complete(await searchText(wiki, select, text, dialect)),
    artworksOf,
    recordsOf: recordsOfItems,
    artistIdFor: (wikidataId) => makeId(SOURCE_ID, 'artist', wikidataId),
    artworkIdFor: (wikidataId) => makeId(SOURCE_ID, 'art', wikidataId),
  };
}

function readId(id: string): { id: string; kind: 'art' | 'artist' | 'person'; item: string } | undefined {
  const { source, kind, local = '' } = parseId(id) ?? {};
  const item = local.toUpperCase();
  const isOurs = source === SOURCE_ID && (kind === 'art' || kind === 'artist' || kind === 'person');
  return isOurs && isItemId(item) ? { id, kind, item } : undefined;
}

function distinct(records: AnyRecord[]): AnyRecord[] {
  return uniqueBy(records, ({ id }) => id);
}
