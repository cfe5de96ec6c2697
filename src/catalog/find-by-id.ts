import { InputError, RecordGoneError, SourceUnavailableError } from '../model/errors.js';
import { parseId, sourceOf } from '../model/ids.js';
import { isDefined } from '../model/lists.js';
import type { AnyRecord } from '../model/records.js';
import type { Lookup } from '../sources/source.js';
import { type Holding, type Part, statusOfPart } from './holdings/holding.js';
import { pointOf } from './query/filters.js';
import type { Reading } from './reading.js';
import { partsOverlapping } from './scope.js';

/** How far from a searched record its twin in another source is looked for. */
const TWIN_RADIUS_METRES = 100;

/** The id that one stands for, or why there is no telling. */
type Resolution = [id: string, meaning: string | Error];

/** One result for each id: its entity, undefined if it is unknown, or an error if that cannot be told. */
export async function findById(
  reading: Reading,
  ids: readonly string[],
): Promise<(AnyRecord | undefined | Error)[]> {
  const ownerOf = (id: string): Holding | undefined => parseId(id) && reading.holdings.find(sourceOf(id));
  const owners = [...new Set(ids.map(ownerOf))].filter(isDefined);
  await reading.waitFor(ids.flatMap((id) => partsBearingOn(id, ownerOf(id), reading)));
  if (owners.some(({ abilities }) => !abilities.search)) await reading.considerFallback();

  const unheld = ids.filter((id) => !reading.catalog.get(id));
  const resolving = owners.flatMap((owner) =>
    resolve(
      reading,
      owner,
      unheld.filter((id) => ownerOf(id) === owner),
    ),
  );
  const meanings = new Map(await Promise.all(resolving));
  return ids.map((id) => {
    const meaning = meanings.get(id) ?? id;
    return typeof meaning === 'string' ? reading.catalog.get(meaning) : meaning;
  });
}

/** Its own part, and those that may hold records to merge with it. */
function partsBearingOn(id: string, owner: Holding | undefined, { holdings }: Reading): readonly Part[] {
  const kind = parseId(id)?.kind;
  if (!owner) return [];
  if (kind === 'artist' || kind === 'person') return holdings.parts;
  const own = owner.partsFor(id);
  if (kind !== 'art' && kind !== 'landmark') return own;
  return own.flatMap(({ coverage }) => partsOverlapping(holdings.all, coverage ?? owner.info.coverage));
}

function resolve(reading: Reading, owner: Holding, ids: string[]): Promise<Resolution>[] {
  const source = owner.info.id;
  // With part of a collection missing, an absent id may well exist.
  const doubts = ids.flatMap((id): Resolution[] => {
    const lacking = owner.partsFor(id).find((part) => !part.records || part.status().state === 'TRUNCATED');
    return lacking ? [[id, new SourceUnavailableError(source, statusOfPart(lacking).message ?? '')]] : [];
  });

  const searched = reading.isOnFallback ? [] : ids.filter((id) => owner.partsFor(id).length === 0);
  const lookups = owner.abilities.search?.lookup(searched, reading.allowance.permitSearch) ?? [];
  const answers = lookups.map(async (lookup, index): Promise<Resolution> => {
    const id = searched[index] ?? '';
    const outcome = await reading.allowance.attempt(lookup);
    if (!('value' in outcome))
      return [
        id,
        outcome.error instanceof InputError
          ? outcome.error
          : new SourceUnavailableError(source, outcome.problem),
      ];
    return [id, outcome.value ? await takeUp(reading, owner, id, outcome.value) : id];
  });
  return [...doubts.map((doubt) => Promise.resolve(doubt)), ...answers];
}

async function takeUp(reading: Reading, owner: Holding, id: string, lookup: Lookup): Promise<string | Error> {
  if ('gone' in lookup) return new RecordGoneError(id, lookup.gone, lookup.successors);
  reading.remember([lookup.records]);

  // The entity takes its id from the highest source that knows it, so those above the owner are asked too.
  const record = lookup.records.find((found) => found.id === lookup.id);
  const point = record && pointOf(record);
  const { all } = reading.holdings;
  const sources = all.slice(0, all.indexOf(owner)).map(({ info }) => info.id);
  await reading.view({ sources, near: point && { ...point, radius: TWIN_RADIUS_METRES } }, record?.kind);
  return lookup.id;
}
