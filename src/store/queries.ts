import type { Entity } from '../model/entity.js';
import { narrowestBox } from '../model/geometry.js';
import type { ArtworkKind } from '../model/kinds.js';
import { boxOfTile, type TileAddress } from '../model/mercator.js';
import { type Kind } from '../model/records.js';
import type { BoundingBox, Point } from '../model/values.js';
import { COST, type TimeBudget, UNLIMITED } from './budget.js';
import { type ChangePage, readChanges } from './changes.js';
import { type Cluster, clustersOf } from './clusters.js';
import { extentOfKeys } from './columns.js';
import { distanceFrom, inBox, type QueryContext } from './conditions.js';
import { listOf } from './database.js';
import { countFacet, type Facet, type FacetCount } from './facets.js';
import type { Filter } from './filter.js';
import { filterKeys, type Keys, subtract } from './keys.js';
import { firstByRank, type Order, takeInOrder } from './order.js';
import type { IndexReader } from './reader.js';
import { typeAhead } from './search/type-ahead.js';
import { Selection } from './selection.js';
import { type SortKey, UNNAMED } from './sort-key.js';
import { pointsOfTile, type TilePoint } from './tile.js';

/** A tile's edge is rounded one way in degrees and another in Web Mercator. */
const ROUNDING_DEGREES = 1e-9;

export interface List {
  kind: Kind;
  filter: Filter;
  order: Order;
}

/** What to work out for a list. A page costs no count, and a count no sort. */
export interface ListParts {
  page?: { first: number; after?: SortKey };
  count?: boolean;
  bounds?: boolean;
  facets?: Facet[];
  correctedText?: boolean;
}

export interface TileFeature extends Omit<TilePoint, 'key'> {
  /** Only where `count` is 1. */
  work?: { id: string; title?: string; kind?: ArtworkKind };
}

/** What a walk is planned from. It is read from columns, since decoding thousands of works would be slow. */
export interface WalkCandidate {
  id: string;
  point: Point;
  prominence: number;
  /** The most specific. */
  kind?: ArtworkKind;
  /** `artists` and `title` serve only to tell which works share them. */
  artists: number[];
  title?: string;
}

export interface ListResult {
  page: { entity: Entity; rank: number }[];
  count?: number;
  bounds?: BoundingBox;
  facets: FacetCount[][];
  correctedText?: string;
}

/** Every query on the index. Each sees one publish, and runs on the serving thread or in the worker alike. */
export class Queries {
  constructor(
    private readonly reader: IndexReader,
    private readonly budget: TimeBudget = UNLIMITED,
  ) {}

  list(
    { kind, filter, order }: List,
    { page, count, bounds, facets = [], correctedText }: ListParts,
  ): ListResult {
    return this.reading(kind, (context) => {
      const selection = new Selection(filter, context);
      const ranked = page ? takeInOrder(selection, order, page.first, page.after) : [];
      this.budget.spend(ranked.length, COST.entity);
      const entities = this.reader.entities.atKeys(ranked.map(({ key }) => key));
      return {
        page: entities.map((entity, index) => ({ entity, rank: ranked[index]?.rank ?? 0 })),
        count: count ? selection.keys().length : undefined,
        bounds: bounds ? boundsOf(selection.keys(), context) : undefined,
        facets: facets.map((facet) => countFacet(selection.keys(), facet, context)),
        correctedText: correctedText ? selection.text?.correctedText(selection.keys) : undefined,
      };
    });
  }

  /** The keys of a whole list, and its sources. They hold only for the publish that `version` names. */
  allInOrder({ kind, filter, order }: List): { version: string; keys: Keys; sources: string[] } {
    return this.reading(kind, (context) => {
      const selection = new Selection(filter, context);
      const sources = countFacet(selection.keys(), { by: 'SOURCE', first: Number.MAX_SAFE_INTEGER }, context);
      return {
        version: this.reader.version,
        keys: Int32Array.from(takeInOrder(selection, order, Infinity), ({ key }) => key),
        sources: sources.map(({ value }) => value),
      };
    });
  }

  search(text: string, first: number): Entity[] {
    return this.reading('art', () => typeAhead(text, first, this.reader, this.budget));
  }

  clusters(filter: Filter, view: BoundingBox, zoom: number): (Cluster & { artwork?: Entity })[] {
    return this.reading('art', (context) => {
      const clusters = clustersOf(matchesInView(filter, view, context), zoom, context);
      const single = clusters.filter(({ count }) => count === 1).map(({ key }) => key);
      this.budget.spend(single.length, COST.entity);
      const artworks = this.reader.entities.atKeys(single).values();
      return clusters.map((cluster) =>
        cluster.count === 1 ? { ...cluster, artwork: artworks.next().value } : cluster,
      );
    });
  }

  tile(filter: Filter, address: TileAddress): TileFeature[] {
    return this.reading('art', (context) => {
      const keys = matchesInView(filter, boxOfTile(address, ROUNDING_DEGREES), context);
      const points = pointsOfTile(keys, address, context);
      const single = points.filter(({ count }) => count === 1).map(({ key }) => key);
      this.budget.spend(single.length, COST.entity);
      const works = this.reader.entities.atKeys(single).values();
      return points.map(({ x, y, count }) => {
        const work = count === 1 ? works.next().value : undefined;
        return {
          x,
          y,
          count,
          work:
            work?.kind === 'art'
              ? { id: work.id, title: work.title, kind: work.derived?.kinds?.[0] }
              : undefined,
        };
      });
    });
  }

  /** The nearest works that a walk can visit: those that are standing, and not known to be indoors. */
  walkCandidates(filter: Filter, start: Point, most: number): WalkCandidate[] {
    return this.reading('art', (context) => {
      const matches = new Selection(filter, context).keys();
      const open = [{ status: 'REMOVED' as const }, { indoors: true }].reduce(
        (keys, closed) => subtract(keys, new Selection({ ...closed, near: filter.near }, context).keys()),
        matches,
      );
      const columns = this.reader.columns('art');
      const [latitudes, longitudes] = [columns.numbers('latitude'), columns.numbers('longitude')];
      const keys = open.length > most ? nearestOf(open, start, most, context) : open;
      const [prominences, artists] = [columns.numbers('prominence'), columns.terms('artists')];
      this.budget.spend(keys.length, 3 * COST.lookup);
      const rows = this.reader.database.all<{
        key: number;
        id: string;
        name: string;
        kind: ArtworkKind | null;
      }>(
        `SELECT e.key, e.id, e.sort_name AS name, e.derived ->> '$.kinds[0]' AS kind
         FROM json_each(?) AS wanted CROSS JOIN entities AS e ON e.key = wanted.value`,
        listOf(keys),
      );
      return rows.map(({ key, id, name, kind }) => ({
        id,
        point: { latitude: latitudes.at(key), longitude: longitudes.at(key) },
        prominence: prominences.at(key) || 0,
        kind: kind ?? undefined,
        artists: artists.at(key),
        title: name === UNNAMED ? undefined : name,
      }));
    });
  }

  changes(request: Parameters<typeof readChanges>[0]): ChangePage {
    return this.reading('art', () => readChanges(request, this.reader, this.budget));
  }

  close(): void {
    this.reader.close();
  }

  private reading<T>(kind: Kind, query: (context: QueryContext) => T): T {
    const { reader, budget } = this;
    if (reader.hasBegun) return query({ reader, kind, budget });
    reader.begin();
    try {
      return query({ reader, kind, budget });
    } finally {
      reader.end();
    }
  }
}

/** The view and the filter's own box are tested apart, as two boxes may share two pieces across the antimeridian. */
function matchesInView(filter: Filter, view: BoundingBox, context: QueryContext): Keys {
  const keys = new Selection({ ...filter, bbox: view }, context).keys();
  return filter.bbox ? inBox(filter.bbox, context)(keys) : keys;
}

function nearestOf(keys: Keys, start: Point, most: number, context: QueryContext): Keys {
  const nearest = firstByRank(keys, distanceFrom(start, context), most, undefined, context);
  return Int32Array.from(nearest, ({ key }) => key);
}

function boundsOf(keys: Keys, { reader, kind, budget }: QueryContext): BoundingBox | undefined {
  budget.spend(keys.length, COST.columnValue);
  const columns = reader.columns(kind);
  const longitudes = columns.numbers('longitude');
  const extent = extentOfKeys(keys, columns.numbers('latitude'), longitudes);
  if (extent.south > extent.north) return undefined;
  return narrowestBox(extent, () => {
    budget.spend(keys.length, COST.scannedRow);
    const located = filterKeys(keys, (key) => !Number.isNaN(longitudes.at(key)));
    return Float64Array.from(located, (key) => longitudes.at(key));
  });
}
