import type { AnyRecord, ArtworkRecord } from '../model/records.js';
import type { Loaders } from './request/loaders.js';

const MOST_ARTISTS = 2;

/** A line that tells a search hit from others of its name. It is made of what the index holds, as type-ahead must be quick. */
export async function detailOf(
  node: AnyRecord,
  hasNamesake: boolean,
  loaders: Loaders,
): Promise<string | undefined> {
  const parts = await partsOf(node, hasNamesake, loaders);
  return [...new Set(parts.filter(Boolean))].join(', ') || undefined;
}

async function partsOf(
  node: AnyRecord,
  hasNamesake: boolean,
  loaders: Loaders,
): Promise<(string | undefined)[]> {
  switch (node.kind) {
    case 'art':
      return artworkParts(node, hasNamesake, loaders);
    case 'artist':
      return [yearsOf(node.birthYear, node.deathYear), ...(await bestKnownWork(node.id, loaders))];
    case 'person':
      return bestKnownWork(node.id, loaders);
    case 'landmark':
      return [node.location?.address, node.location?.municipality];
    case 'tour':
      return [
        await townOf(
          node.stops.map(({ artwork }) => artwork),
          loaders,
        ),
      ];
    case 'exhibit':
      return [
        await townOf(
          node.sections.flatMap(({ artworks }) => artworks),
          loaders,
        ),
      ];
    case 'category':
      return [];
  }
}

async function artworkParts(
  { credits, date, location }: ArtworkRecord,
  hasNamesake: boolean,
  loaders: Loaders,
): Promise<(string | undefined)[]> {
  const artists = await loaders.allRelated(
    'artist',
    credits.slice(0, MOST_ARTISTS).map(({ artist }) => artist),
  );
  // An artist who is known only by a Wikidata id has that for a name.
  const names = artists.filter(({ name, wikidataId }) => name !== wikidataId).map(({ name }) => name);
  const place = location?.municipality ?? location?.region ?? location?.country;
  if (!hasNamesake && names.length > 0) return [...names, place];
  return [...names, (date?.from ?? date?.to)?.toString(), location?.address ?? location?.district, place];
}

function yearsOf(born: number | undefined, died: number | undefined): string | undefined {
  return born === undefined && died === undefined ? undefined : `${born ?? ''}–${died ?? ''}`;
}

async function bestKnownWork(id: string, loaders: Loaders): Promise<(string | undefined)[]> {
  const [work] = await loaders.first({ kind: 'art', filter: { referringTo: id }, order: 'PROMINENCE' }, 1);
  return [work?.title, work?.location?.municipality];
}

async function townOf(ids: string[], loaders: Loaders): Promise<string | undefined> {
  const [work] = await loaders.first({ kind: 'art', filter: { ids }, order: 'PROMINENCE' }, 1);
  return work?.location?.municipality;
}
