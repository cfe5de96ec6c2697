import { z } from 'zod';
import type { Cache } from '../../cache/cache.js';
import { CachedLookup, type FetchQuota } from '../../cache/cached-lookup.js';
import { distance } from '../../model/geometry.js';
import type { Point } from '../../model/values.js';
import type { HttpClient, Reply } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { digest } from '../../util/digest.js';
import { pairsOf, type Path } from '../route.js';
import type { Way } from '../street-lengths.js';
import { type Service, type StreetLeg, streetLegSchema, type Table, tableSchema } from './engine.js';
import { osrm } from './osrm.js';
import { valhalla } from './valhalla.js';

const ENGINES = { osrm, valhalla };

export interface RoutingSettings {
  engine: keyof typeof ENGINES;
  url: string;
  perMinute: number;
  /** Whether the router may be asked for tables of distances. */
  tables: boolean;
  refreshMs: number;
  timeoutMs: number;
}

/** The name under which the router appears in omissions, metrics and `plinth check`. */
export const ROUTING = 'routing';
/** Both engines move a point to the nearest street however far that is, and report no error. */
export const MAX_SNAP_METRES = 100;
/** Valhalla's default caps are 50 points and 2,500 pairs, and OSRM's are higher. A table of 50 takes over a second. */
const MAX_ROUTE_POINTS = 50;
export const MAX_TABLE_POINTS = 40;
/** A 429 for a table suggests a server that counts each cell as a request. */
const TABLE_PAUSE_MS = 3_600_000;

/** The streets through some points. Leg `i` runs from point `i` to the next. */
export interface Directions {
  /** Undefined for a leg that is in `breaks`, or touches a point in `offStreet`. */
  paths: (Path | undefined)[];
  /** The legs for which there is no way. */
  breaks: number[];
  /** The points that are too far from a street. */
  offStreet: number[];
}

/** A street router, with its replies cached. Each call that is not in the cache is taken from the given quota. */
export class Router {
  private readonly routes: CachedLookup<StreetLeg[] | null>;
  private readonly tables: CachedLookup<Table | null>;
  private tablesPausedUntil = 0;

  constructor(
    private readonly settings: RoutingSettings,
    private readonly http: HttpClient,
    private readonly cache: Cache,
  ) {
    const origin = digest(JSON.stringify([settings.engine, settings.url]));
    const freshness = { maxAgeMs: settings.refreshMs, origin };
    // The origin is in the keys too, so that another router's streets are not even served stale.
    this.routes = new CachedLookup(cache, z.array(streetLegSchema).nullable(), freshness, `route:${origin}:`);
    this.tables = new CachedLookup(cache, tableSchema.nullable(), freshness, `table:${origin}:`);
  }

  async directions(points: readonly Point[], quota: FetchQuota): Promise<Directions> {
    const legs = await this.legs(points, quota);
    const offStreet = points.flatMap((point, index) => {
      const snapped = [legs[index - 1]?.line.at(-1), legs[index]?.line[0]];
      return snapped.some((place) => place && distance(point, place) > MAX_SNAP_METRES) ? [index] : [];
    });
    const paths = pairsOf(points).map(([from, to], index) => {
      const leg = legs[index];
      return leg && !offStreet.includes(index) && !offStreet.includes(index + 1)
        ? pathAlong(from, to, leg)
        : undefined;
    });
    return { paths, offStreet, breaks: legs.flatMap((leg, index) => (leg ? [] : [index])) };
  }

  /** The way between every two points, which is Infinity where there is none. Undefined if no table can be had. */
  async ways(points: readonly Point[], quota: FetchQuota): Promise<Way[] | undefined> {
    if (!this.settings.tables) return undefined;
    // A walk can be planned from routes alone, and a router that is down fails those too.
    const entry = await this.tables
      .get(keyOf(points), () => this.fetchTable(points), quota)
      .catch(() => undefined);
    if (!entry?.value) return undefined;
    const { metres, snapped = [] } = entry.value;
    const toStreet = points
      .map((point, index) => distance(point, snapped[index] ?? point))
      .map((gap) => (gap > MAX_SNAP_METRES ? Infinity : gap));
    const cell = (a: number, b: number): number =>
      (metres[a]?.[b] ?? Infinity) + (toStreet[a] ?? 0) + (toStreet[b] ?? 0);
    return points.flatMap((from, a) =>
      points.slice(0, a).map((to, b) => ({ from, to, metres: Math.max(cell(a, b), cell(b, a)) })),
    );
  }

  /** Asks for one route, past the cache. The router's area is unknown, so a refusal in its own format will do. */
  async check(): Promise<string> {
    const { name } = ENGINES[this.settings.engine];
    const anywhere = { latitude: 0, longitude: 0 };
    const legs = await this.fetchRoute([anywhere, anywhere]);
    return legs?.some(({ isForCars }) => isForCars)
      ? `${name} answers, but it was built for cars: walks will miss footpaths`
      : `${name} answers`;
  }

  async settled(): Promise<void> {
    await Promise.all([this.routes.settled(), this.tables.settled()]);
  }

  /** A router refuses a whole route for one bad leg, without saying which, so a refused route is halved. */
  private async legs(points: readonly Point[], quota: FetchQuota): Promise<(StreetLeg | null)[]> {
    if (points.length < 2) return [];
    if (points.length <= MAX_ROUTE_POINTS) {
      const { value } = await this.routes.get(keyOf(points), () => this.fetchRoute(points), quota);
      if (value || points.length === 2) return value ?? [null];
    }
    const middle = Math.floor(points.length / 2);
    const halves = [points.slice(0, middle + 1), points.slice(middle)];
    return (await Promise.all(halves.map((half) => this.legs(half, quota)))).flat();
  }

  private fetchRoute(points: readonly Point[]): Promise<StreetLeg[] | null> {
    const { route } = ENGINES[this.settings.engine];
    return this.send(route, points, (reply) => {
      const legs = route.read(reply);
      if (!legs || legs.length === points.length - 1) return legs;
      throw new UpstreamError(`expected a route of ${points.length - 1} legs, but it has ${legs.length}`);
    });
  }

  private async fetchTable(points: readonly Point[]): Promise<Table | null> {
    const { table } = ENGINES[this.settings.engine];
    const { clock } = this.cache;
    if (clock.now() < this.tablesPausedUntil) throw new UpstreamError('tables are paused after HTTP 429');
    const read = (reply: Reply): Table | null => {
      if (reply.status === 429) {
        this.tablesPausedUntil = clock.now() + TABLE_PAUSE_MS;
        throw new UpstreamError('HTTP 429');
      }
      const result = table.read(reply);
      const lists = result ? [result.metres, ...result.metres, result.snapped ?? points] : [];
      if (lists.every(({ length }) => length === points.length)) return result;
      throw new UpstreamError(`expected a table of ${points.length} by ${points.length}`);
    };
    return this.send(table, points, read, { read429: true });
  }

  private send<T>(
    service: Service<T>,
    points: readonly Point[],
    read: (reply: Reply) => T | null,
    options?: { read429: boolean },
  ): Promise<T | null> {
    const { perMinute } = this.settings;
    const { path, query } = service.request(points);
    // The configured address keeps its path and its query, which may hold a key.
    const url = new URL(this.settings.url);
    url.pathname = `${url.pathname.replace(/\/$/, '')}/${path}`;
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    const burst = Math.ceil(perMinute / 60);
    const budget = { perMinute, burst, concurrency: Math.min(burst, 4), sharedAs: `${ROUTING}:${url.host}` };
    return this.http.send({
      url,
      accept: 'application/json',
      budget,
      retryTimeouts: false,
      read,
      ...options,
    });
  }
}

function keyOf(points: readonly Point[]): string {
  return digest(points.map(({ latitude, longitude }) => `${latitude},${longitude}`).join(' '));
}

/** The leg, with the few steps between each point and its street. */
function pathAlong(from: Point, to: Point, { metres, line }: StreetLeg): Path {
  if (distance(from, to) === 0) return { length: 0, line: [from, to], followsStreets: true };
  return {
    length: distance(from, line[0] ?? from) + metres + distance(line.at(-1) ?? to, to),
    line: [from, ...line, to].filter(
      (point, index, all) => index === 0 || distance(point, all[index - 1] ?? point) > 0,
    ),
    followsStreets: true,
  };
}
