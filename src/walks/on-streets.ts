import type { FetchQuota } from '../cache/cached-lookup.js';
import { distance, pathLength } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import { isDefined, median } from '../util/lists.js';
import type { Draft } from './draft.js';
import { interestOf, spacingOf } from './interest.js';
import { metresFor, type WalkPlan } from './plan.js';
import type { WalkPlanner } from './planner.js';
import { DETOUR_FACTOR, endOf, pairsOf, type Path, totalLength, totalMinutes } from './route.js';
import { type Directions, MAX_SNAP_METRES, MAX_TABLE_POINTS, type Router } from './routing/router.js';
import type { Spot } from './spots.js';
import type { Way } from './street-lengths.js';

/** With no stops, `paths` has only the way from the start to the end. */
export interface StreetWalk {
  stops: Spot[];
  paths: Path[];
}

interface Tools {
  planner: WalkPlanner;
  router: Router;
  quota: FetchQuota;
}

/** A table also holds the start and the end. */
const SHORTLIST_SIZE = MAX_TABLE_POINTS - 2;
/** A longer walk would leave a table too little room for other spots. */
const MOST_STOPS_FOR_TABLE = 30;
const MOST_TABLES = 3;
/** The share of an earlier walk's stops that a later one must have to count as no worse. */
const ENOUGH_STOPS = 0.75;
/** Nine in ten ways in central Helsinki are shorter than this many times the straight line. */
const WORST_DETOUR = 2.3;
/** A walk that is this many times as long as its straight lines is planned once more. */
const ROUNDABOUT = 1.8;
const MOST_ROUTES = 6;
/** Each route that turns out too long makes the estimates for the next this much more careful. */
const MARGIN = 0.06;

/** Turns a draft into a walk that fits its minutes on the streets. It rejects if the router fails, or lacks the start. */
export function planOnStreets(draft: Draft, plan: WalkPlan, tools: Tools): Promise<StreetWalk> {
  return new StreetPlanning(draft, plan, tools).run();
}

class StreetPlanning {
  /** The spots that may still be chosen, in the draft's order. */
  private spots: Spot[];
  private readonly ways: Way[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly plan: WalkPlan,
    private readonly tools: Tools,
  ) {
    this.spots = draft.pool;
  }

  async run(): Promise<StreetWalk> {
    const direct = await this.directPath();
    const noWalk = { stops: [], paths: [direct] };
    if (totalMinutes([direct], 1, this.plan) > this.plan.minutes) return noWalk;

    let stops = await this.chooseByTables();
    let roundabout: StreetWalk | undefined;
    for (let routes = 1; routes <= MOST_ROUTES; routes++) {
      if (stops.length === 0) return roundabout ?? noWalk;
      const points = this.pointsOf(stops);
      const directions = await this.tools.router.directions(points, this.tools.quota);
      const paths = directions.paths.filter(isDefined);
      const isWhole = paths.length === directions.paths.length;
      if (isWhole && totalMinutes(paths, stops.length, this.plan) <= this.plan.minutes) {
        const walk = { stops, paths };
        if (roundabout) return stops.length >= ENOUGH_STOPS * roundabout.stops.length ? walk : roundabout;
        if (totalLength(paths) <= ROUNDABOUT * pathLength(points)) return walk;
        // It fits, but a better order may be found now that its long legs are known.
        roundabout = walk;
      }

      this.learn(stops, directions);
      // The last attempts keep to the stops that were routed, and the very last to ways that are known to exist.
      const routed = this.spots.filter((spot) => stops.includes(spot));
      if (routes >= MOST_ROUTES - 2 && routed.length > 0) this.spots = routed;
      if (routes === MOST_ROUTES - 1)
        this.ways.unshift(...waysAlong(points, directions, endOf(this.plan) && direct));
      stops = await this.choose(this.usualDetour() * (1 + MARGIN * routes));
    }
    if (roundabout) return roundabout;
    throw new Error(`no walk was found to fit on the streets in ${MOST_ROUTES} attempts`);
  }

  /** Asked for first, since nothing else can be routed if the router does not know the start. */
  private async directPath(): Promise<Path> {
    const { start, end } = this.plan;
    const { paths } = await this.tools.router.directions([start, end ?? start], this.tools.quota);
    const [path] = paths;
    if (!path) {
      throw new Error(
        end
          ? 'the router knows no way on foot from the start to the end'
          : `the router knows no street within ${MAX_SNAP_METRES} m of the start`,
      );
    }
    this.ways.push({ from: start, to: end ?? start, metres: path.length });
    return path;
  }

  /** Chooses among a shortlist whose distances are all known. Where there is no table, the draft stands. */
  private async chooseByTables(): Promise<Spot[]> {
    const { draft, plan, tools } = this;
    if (draft.stops.length > MOST_STOPS_FOR_TABLE) return draft.stops;
    const unmeasured = new Set(this.spots);
    let best: { stops: Spot[]; shortlist: Spot[] } | undefined;
    for (let tables = 0; tables < MOST_TABLES; tables++) {
      const hopeful = best ? await this.choose(this.usualDetour()) : draft.stops;
      const shortlist = this.shortlist([
        ...(best?.stops ?? []),
        ...hopeful,
        ...(await this.choose(WORST_DETOUR)),
      ]);
      const points = [plan.start, ...shortlist.map(({ point }) => point), plan.end].filter(isDefined);
      const ways = await tools.router.ways(points, tools.quota);
      if (!ways) break;

      this.ways.push(...ways);
      for (const spot of shortlist) unmeasured.delete(spot);
      const tooFar = ways.filter(
        ({ to, metres }) => to === plan.start && metres > metresFor(1, plan) / (plan.roundTrip ? 2 : 1),
      );
      this.keep((spot) => !tooFar.some(({ from }) => from === spot.point));
      best = { stops: await this.choose(DETOUR_FACTOR, shortlist), shortlist };
      if (unmeasured.size === 0 || best.stops.length >= ENOUGH_STOPS * draft.stops.length) break;
    }
    if (!best) return draft.stops;
    const { stops, shortlist } = best;
    if (stops.length === 0) return this.choose(this.usualDetour());
    this.keep((spot) => shortlist.includes(spot));
    return stops;
  }

  /** The given stops, and then the most interesting spots near them. */
  private shortlist(stops: readonly Spot[]): Spot[] {
    const [points, spacing] = [this.pointsOf(stops), spacingOf(this.plan)];
    const alternatives = this.spots
      .map((spot) => {
        const gap = Math.min(...points.map((point) => distance(point, spot.point)));
        return { spot, worth: interestOf(spot) / (spacing + gap) };
      })
      .sort((a, b) => b.worth - a.worth)
      .map(({ spot }) => spot);
    const chosen = [...new Set([...stops, ...alternatives])].slice(0, SHORTLIST_SIZE);
    return this.spots.filter((spot) => chosen.includes(spot));
  }

  /** Notes the legs of a route, and drops the stops that it shows to be out of reach. */
  private learn(stops: readonly Spot[], { paths, breaks, offStreet }: Directions): void {
    const points = this.pointsOf(stops);
    pairsOf(points).forEach(([from, to], leg) => {
      this.ways.push({ from, to, metres: paths[leg]?.length ?? Infinity });
    });
    // What lies just past the first break is cut off from the start, and what lies just before the last from the end.
    // A stop with a break on each side is most likely cut off too.
    const hasEnd = endOf(this.plan) !== undefined;
    const isCutOff = (point: number): boolean => {
      const before = breaks.filter((leg) => leg < point).length;
      const after = breaks.length - before;
      if (before === 0 || (hasEnd && after === 0)) return false;
      return (
        before === 1 || (hasEnd && after === 1) || (breaks.includes(point - 1) && breaks.includes(point))
      );
    };
    const lost = stops.filter((_stop, index) => offStreet.includes(index + 1) || isCutOff(index + 1));
    this.keep((spot) => !lost.includes(spot));
  }

  private usualDetour(): number {
    const detours = this.ways.map(({ from, to, metres }) => metres / distance(from, to));
    return Math.max(DETOUR_FACTOR, median(detours.filter((detour) => detour <= WORST_DETOUR)) || 0);
  }

  /** The worker's answer is a copy, so the spots are found again by id. */
  private async choose(detour: number, among = this.spots): Promise<Spot[]> {
    const chosen = await this.tools.planner.chooseStops(among, this.plan, { ways: this.ways, detour });
    return chosen.flatMap(({ id }) => among.find((spot) => spot.id === id) ?? []);
  }

  private keep(isKept: (spot: Spot) => boolean): void {
    this.spots = this.spots.filter(isKept);
  }

  private pointsOf(stops: readonly Spot[]): Point[] {
    return [this.plan.start, ...stops.map(({ point }) => point), endOf(this.plan)].filter(isDefined);
  }
}

/** Between any two points of a route, the way along it, or round by `closing`. The shortest way is no longer. */
function waysAlong(points: readonly Point[], { paths }: Directions, closing: Path | undefined): Way[] {
  const lengths = paths.map((path) => path?.length ?? Infinity);
  const sum = (first: number, last?: number): number => lengths.slice(first, last).reduce((a, b) => a + b, 0);
  return points.flatMap((to, last) =>
    points.slice(0, last).map((from, first) => {
      const roundTheEnds = sum(0, first) + (closing?.length ?? Infinity) + sum(last);
      return { from, to, metres: Math.min(sum(first, last), roundTheEnds) };
    }),
  );
}
