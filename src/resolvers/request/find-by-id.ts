import { datasetsOverlapping } from '../../ingest/scope.js';
import { type Dataset, type Source, statusOfDataset } from '../../ingest/source.js';
import { type Entity, pointOf, recordsOf } from '../../model/entity.js';
import { InputError, RecordGoneError, SourceUnavailableError } from '../../model/errors.js';
import { parseId, sourceOf } from '../../model/ids.js';
import type { Lookup } from '../../sources/source.js';
import { isDefined } from '../../util/lists.js';
import type { RequestContext } from '../context.js';

/** The radius around a record fetched by id in which other sources are asked for the same work. */
const TWIN_RADIUS_METRES = 100;

type Context = Pick<RequestContext, 'sources' | 'budget'>;

/** An id, with the id that it redirects to (or itself), or the error that kept it from being looked up. */
type Resolution = [id: string, meaning: string | Error];

/** One result for each id: its entity, undefined if it is unknown, or an error if that cannot be told. */
export async function findById(
  context: Context,
  ids: readonly string[],
): Promise<(Entity | undefined | Error)[]> {
  const { sources } = context;
  const ownerOf = (id: string): Source | undefined => parseId(id) && sources.registry.find(sourceOf(id));
  const owners = [...new Set(ids.map(ownerOf))].filter(isDefined);
  await sources.waitFor(ids.flatMap((id) => datasetsBearingOn(id, ownerOf(id), sources.registry.all)));
  if (owners.some(({ capabilities }) => !capabilities.onDemand)) await sources.considerFallback();

  const read = (wanted: readonly string[]): (Entity | undefined)[] =>
    sources.store.reader.entities.getMany(wanted);
  const held = read(ids);
  const resolving = owners.flatMap((owner) => {
    const own = ids.flatMap((id, index) => (ownerOf(id) === owner ? [{ id, entity: held[index] }] : []));
    refreshStale(context, owner, own);
    return resolveMissing(
      context,
      owner,
      own.filter(({ entity }) => !entity).map(({ id }) => id),
    );
  });
  if (resolving.length === 0) return held;

  const meanings = new Map(await Promise.all(resolving));
  const targets = ids.map((id) => meanings.get(id) ?? id);
  const found = read(targets.map((target) => (typeof target === 'string' ? target : '')));
  return targets.map((target, index) => (typeof target === 'string' ? found[index] : target));
}

/** The datasets to wait for before an id is read: its own, and those that may hold records to merge with it. */
function datasetsBearingOn(
  id: string,
  owner: Source | undefined,
  all: readonly Source[],
): readonly Dataset[] {
  const kind = parseId(id)?.kind;
  if (!owner) return [];
  if (kind === 'artist' || kind === 'person') return all.flatMap(({ datasets }) => datasets);
  const own = owner.datasetsFor(id);
  if (kind !== 'art' && kind !== 'landmark') return own;
  return own.flatMap(({ coverage }) => datasetsOverlapping(all, coverage ?? owner.info.coverage));
}

/** A record that was fetched on demand is served from the index, and fetched again in the background once it is stale. */
function refreshStale({ budget }: Context, owner: Source, held: { id: string; entity?: Entity }[]): void {
  const { onDemand } = owner.capabilities;
  if (!onDemand) return;
  const stale = held.filter(({ id, entity }) => {
    const record = entity && recordsOf(entity).find((own) => own.id === id);
    return (
      record && owner.datasetsFor(id).length === 0 && onDemand.isStale(record) && !owner.isLoadedAhead(id)
    );
  });
  void Promise.allSettled(
    onDemand.lookup(
      stale.map(({ id }) => id),
      budget.searches,
    ),
  );
}

function resolveMissing(context: Context, owner: Source, ids: string[]): Promise<Resolution>[] {
  const { sources, budget } = context;
  const source = owner.info.id;
  // With part of a dataset missing, an absent id may well exist.
  const uncertain = ids.flatMap((id): Resolution[] => {
    const lacking = owner
      .datasetsFor(id)
      .find((dataset) => dataset.refreshedAt === undefined || dataset.status().state === 'TRUNCATED');
    return lacking ? [[id, new SourceUnavailableError(source, statusOfDataset(lacking).message ?? '')]] : [];
  });

  const asked = sources.isOnFallback ? [] : ids.filter((id) => owner.datasetsFor(id).length === 0);
  const lookups = owner.capabilities.onDemand?.lookup(asked, budget.searches) ?? [];
  const answers = lookups.map(async (lookup, index): Promise<Resolution> => {
    const id = asked[index] ?? '';
    const outcome = await budget.attempt(lookup);
    if ('value' in outcome)
      return [id, outcome.value ? await meaningOf(context, owner, id, outcome.value) : id];
    return [
      id,
      outcome.error instanceof InputError
        ? outcome.error
        : new SourceUnavailableError(source, outcome.problem),
    ];
  });
  return [...uncertain.map((resolution) => Promise.resolve(resolution)), ...answers];
}

async function meaningOf(
  { sources }: Context,
  owner: Source,
  id: string,
  lookup: Lookup,
): Promise<string | Error> {
  if ('gone' in lookup) return new RecordGoneError(id, lookup.gone, lookup.successors);
  // The entity takes its id from the highest source that knows it, so those above the owner are asked too.
  const record = lookup.records.find((found) => found.id === lookup.id);
  const point = record && pointOf(record);
  const { all } = sources.registry;
  const higher = all.slice(0, all.indexOf(owner)).map(({ info }) => info.id);
  await sources.fetch(
    { sources: higher, near: point && { ...point, radius: TWIN_RADIUS_METRES } },
    record?.kind,
  );
  return lookup.id;
}
