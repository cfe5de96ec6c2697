import type { Entity } from '../../model/entity.js';
import type { Kind } from '../../model/records.js';
import { COST, type TimeBudget } from '../budget.js';
import type { Keys } from '../keys.js';
import { firstByRank } from '../order.js';
import type { IndexReader } from '../reader.js';
import { sortNameOf } from '../sort-key.js';
import { shortlist } from './shortlist.js';
import { TextQuery } from './text-query.js';

const SEARCHED_KINDS = ['art', 'artist', 'person', 'landmark', 'tour', 'exhibit'] satisfies Kind[];
/** Ranking more matches than this would make each keystroke slow, so a shortlist is ranked instead. */
const MOST_RANKED = 1000;

/** The best matches of all kinds. */
export function typeAhead(text: string, first: number, reader: IndexReader, budget: TimeBudget): Entity[] {
  const queries = TextQuery.parse(
    text,
    SEARCHED_KINDS.map((kind) => ({ reader, kind, budget })),
  );
  const hits = queries.flatMap((query) =>
    firstByRank(matchesOf(query, first), (key) => query.rankOf(key), first, undefined, query.context),
  );
  const worstRank = hits.sort((a, b) => a.rank - b.rank)[first - 1]?.rank ?? 0;
  const best = hits.filter(({ rank }) => rank <= worstRank);
  budget.spend(best.length, COST.entity);
  return reader.entities
    .atKeys(best.map(({ key }) => key))
    .map((entity, index) => ({
      entity,
      rank: best[index]?.rank ?? 0,
      name: `${sortNameOf(entity)}\0${entity.id}`,
    }))
    .sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1))
    .slice(0, first)
    .map(({ entity }) => entity);
}

function matchesOf(query: TextQuery, first: number): Keys {
  const shortlisted = query.estimate > MOST_RANKED ? query.matchesAmong(shortlist(query)) : undefined;
  return shortlisted && shortlisted.length >= first ? shortlisted : query.matchesAmong(query.candidates());
}
