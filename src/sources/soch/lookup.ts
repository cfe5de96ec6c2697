import { InputError } from '../../model/errors.js';
import { makeId, parseId } from '../../model/ids.js';
import { batchesOf, isDefined } from '../../util/lists.js';
import type { Lookup } from '../source.js';
import { type RecordReply, type SochClient, SochQueryError } from './client.js';
import { condition, or } from './cql.js';
import { fetchHits } from './hits.js';
import { isRecordPath, pathOf, SOURCE_ID, uriOf } from './items/ids.js';
import { entityIdOf, readRdf, type SochItem } from './items/index.js';
import { kindOf } from './items/kind.js';
import { toRecords } from './mapping/records.js';

/** Keeps the address under the 8 kB that servers commonly allow. */
const IDS_PER_SEARCH = 40;
const MOST_ASKED_BY_URI = 50;
const MOST_REPLACEMENTS = 3;

/** What became of a record. Undefined if SOCH does not know it. */
type Outcome = { item: SochItem } | { gone: string; successors: string[] } | undefined;

/** Artworks and landmarks by id. A search takes many ids at once, but only a record's URI tells what became of it. */
export async function lookUpRecords(
  client: SochClient,
  ids: readonly string[],
): Promise<Map<string, Lookup>> {
  const wanted = ids.flatMap((id) => {
    const { source, kind, local: path = '' } = parseId(id) ?? {};
    return source === SOURCE_ID && (kind === 'art' || kind === 'landmark') && isRecordPath(path)
      ? [{ id, kind, path }]
      : [];
  });
  const paths = [...new Set(wanted.map(({ path }) => path))];
  const indexed = await searchByPath(client, paths);
  const misses = paths.filter((path) => !indexed.has(path));
  if (misses.length > MOST_ASKED_BY_URI) {
    // To leave the rest out would have them cached as unknown.
    throw new InputError(
      'ids',
      `has ${misses.length} ids that are not in the index; ask for at most ${MOST_ASKED_BY_URI} such ids at once`,
    );
  }
  const outcomes = new Map(
    await Promise.all(misses.map(async (path) => [path, await outcomeOf(client, path)] as const)),
  );
  const successorItems = await searchByPath(
    client,
    [...outcomes.values()].flatMap((outcome) => (outcome && 'gone' in outcome ? outcome.successors : [])),
  );

  const answers = new Map<string, Lookup>();
  for (const { id, kind, path } of wanted) {
    const item = indexed.get(path);
    const outcome = item ? { item } : outcomes.get(path);
    if (outcome && 'gone' in outcome) {
      // A successor may be of the other kind.
      const successors = outcome.successors.map((successor) => {
        const found = successorItems.get(successor);
        return (found && entityIdOf(found)) ?? makeId(SOURCE_ID, kind, successor);
      });
      answers.set(id, { gone: outcome.gone, successors });
    } else if (outcome && kindOf(outcome.item) === kind) {
      const records = toRecords(outcome.item, Date.now());
      if (records[0]) answers.set(id, { id: records[0].id, records });
    }
  }
  return answers;
}

async function searchByPath(client: SochClient, paths: string[]): Promise<Map<string | undefined, SochItem>> {
  const searches = Array.from(batchesOf(paths, IDS_PER_SEARCH), (batch) => {
    const query = or(...batch.map((path) => condition('itemId', '=', uriOf(path))));
    return unlessRefused(fetchHits(client, query, IDS_PER_SEARCH));
  });
  const items = (await Promise.all(searches)).filter(isDefined).flatMap((hits) => hits.items);
  return new Map(items.map((item) => [pathOf(item.uri), item]));
}

async function outcomeOf(client: SochClient, path: string, replacements = 0): Promise<Outcome> {
  const reply: RecordReply = (await unlessRefused(client.record(path))) ?? { kind: 'unknown' };
  switch (reply.kind) {
    case 'record':
      return { item: readRdf(reply.rdf) };
    case 'replaced':
      return replacements < MOST_REPLACEMENTS && isRecordPath(reply.successor)
        ? outcomeOf(client, reply.successor, replacements + 1)
        : { gone: 'it has been replaced, and its replacements lead to no record.', successors: [] };
    case 'split':
      return {
        gone: 'it has been replaced by several records.',
        successors: reply.successors.filter(isRecordPath),
      };
    case 'gone':
      return { gone: 'its provider has withdrawn it.', successors: [] };
    case 'unknown':
      return undefined;
  }
}

/** An id that SOCH refuses counts as unknown, since an error would mark the source as down. */
function unlessRefused<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (error instanceof SochQueryError) return undefined;
    throw error;
  });
}
