import { type Derived, type Entity, locationOf, nameOf, recordsOf } from '../../model/entity.js';
import type { ArtworkRecord, Kind } from '../../model/records.js';
import { kindsOf } from '../../normalize/kinds.js';
import { materialKindsOf } from '../../normalize/material-kinds.js';
import { countryAt } from '../../places/borders.js';
import type { Resolve } from '../../store/fields.js';
import { isDefined } from '../../util/lists.js';
import { prominenceOf } from '../prominence.js';

/** What the index knows around an entity. */
interface Neighbours {
  resolve: Resolve;
  /** The entities of a kind that point to this one. */
  referring: (kind: Kind) => Entity[];
}

/** Done here and not in the adapters, so that it also reaches what an earlier release cached. */
export function derive(entity: Entity, neighbours: Neighbours): Derived {
  const { point, country } = locationOf(entity) ?? {};
  return {
    country: point && !country ? countryAt(point) : undefined,
    ...(entity.kind === 'art' && deriveForWork(entity, neighbours)),
  };
}

function deriveForWork(work: ArtworkRecord, { resolve, referring }: Neighbours): Derived {
  const records = recordsOf(work);
  const categories = work.categories.map(resolve).filter(isDefined).map(nameOf).filter(isDefined);
  const kinds = kindsOf(records, categories);
  const materialKinds = materialKindsOf(records);
  return {
    kinds: kinds.length > 0 ? kinds : undefined,
    materialKinds: materialKinds.length > 0 ? materialKinds : undefined,
    prominence: prominenceOf({
      work,
      kinds,
      artists: work.credits.map(({ artist }) => resolve(artist)).filter(isDefined),
      lists: [...referring('tour'), ...referring('exhibit')],
    }),
  };
}
