import { GraphQLError } from 'graphql';
import type { ArtworkFilter } from '../store/filter.js';
import { DEFAULT_STOP_MINUTES, type Route, straightPath, totalMinutes } from '../walks/route.js';
import { ROUTING } from '../walks/routing/router.js';
import { planOnStreets, type StreetWalk } from '../walks/on-streets.js';
import type { WalkCandidate } from '../store/queries.js';
import { decodeWalkId, encodeWalkId, MAX_WALK_ID_LENGTH } from '../walks/id.js';
import { LIMITS, normalizePlan, reachOf, type WalkPlan } from '../walks/plan.js';
import { InputError, SourceUnavailableError } from '../model/errors.js';
import type { TourRecord } from '../model/records.js';
import type { RequestContext } from './context.js';
import { checkBetween, checkPoint } from './inputs/checks.js';
import type { ArtworkFilterInput } from './inputs/filters.js';
import { coerceArtworkFilter } from './inputs/coerce-filter.js';
import { readFilter } from './inputs/read-filter.js';

const MAX_WALKS_PER_REQUEST = 10;
/** Where more works are within reach, a walk is planned among the nearest. */
const MOST_CANDIDATES = 10_000;

/** Bad arguments throw at once, but for an `end` that only the streets put out of reach. */
export function planWalk(
  given: WalkPlan,
  input: ArtworkFilterInput | null | undefined,
  context: RequestContext,
): Promise<Route | undefined> {
  checkPlan(given);
  const plan = normalizePlan(given);
  const filter = readFilter(input, context);
  const id = encodeWalkId({ ...plan, filter: input });
  if (id.length > MAX_WALK_ID_LENGTH) {
    throw new InputError(
      'filter',
      `is too long: the walk's id may hold ${MAX_WALK_ID_LENGTH} characters, but would hold ${id.length}`,
    );
  }

  const { walks } = context;
  if (!walks.has(id) && walks.size >= MAX_WALKS_PER_REQUEST) {
    const extensions = { code: 'BAD_USER_INPUT' };
    return Promise.reject(
      new GraphQLError(`One request may plan at most ${MAX_WALKS_PER_REQUEST} walks.`, { extensions }),
    );
  }
  const walk = walks.get(id) ?? routeFor(id, plan, filter, context);
  walks.set(id, walk);
  return walk;
}

/** Plans the walk again. An id that holds arguments which `planWalk` refuses is an unknown id. */
export async function findWalk(id: string, context: RequestContext): Promise<TourRecord | undefined> {
  const request = decodeWalkId(id);
  if (!request) return undefined;
  try {
    return await planWalk(request, coerceArtworkFilter(request.filter), context);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function checkPlan(plan: WalkPlan): void {
  const { start, end, minutes, stopMinutes = DEFAULT_STOP_MINUTES } = plan;
  checkPoint('start', start);
  if (end) checkPoint('end', end);
  for (const argument of ['minutes', 'pace', 'stopMinutes', 'maxStops'] as const) {
    const [value, [lowest, highest]] = [plan[argument], LIMITS[argument]];
    if (value !== undefined) checkBetween(argument, value, lowest, highest);
  }
  if (!Number.isInteger(plan.maxStops ?? 1)) throw new InputError('maxStops', 'must be a whole number');
  if (stopMinutes >= minutes)
    throw new InputError('stopMinutes', `must be below "minutes" (${minutes}), but is ${stopMinutes}`);
  if (end) checkEnd(totalMinutes([straightPath(start, end)], 1, plan), plan);
}

function checkEnd(minutesNeeded: number, { minutes }: WalkPlan): void {
  if (minutesNeeded <= minutes) return;
  throw new InputError(
    'end',
    `is out of reach: the walk there takes ${Math.ceil(minutesNeeded)} minutes with one stop, but "minutes" is ${minutes}`,
  );
}

async function routeFor(
  id: string,
  plan: WalkPlan,
  filter: ArtworkFilter,
  context: RequestContext,
): Promise<Route | undefined> {
  const { sources, loaders, services } = context;
  const { start, end, minutes, roundTrip, pace, stopMinutes } = plan;
  const reach = { ...start, radius: reachOf(plan) };
  const near = filter.near && filter.near.radius < reach.radius ? filter.near : reach;
  const reports = await sources.fetch({ ...filter, near }, 'art');
  const works = await loaders.query((queries) =>
    queries.walkCandidates({ near, ...filter }, start, MOST_CANDIDATES),
  );
  const { stops, paths } = await walkAmong(works, id, plan, context);

  if (stops.length === 0) {
    if (end) checkEnd(totalMinutes(paths, 1, plan), plan);
    // With a source missing, there is no telling that nothing is in reach.
    const missing = reports.find(({ state }) => state === 'UNAVAILABLE' || state === 'LOADING');
    if (missing) throw new SourceUnavailableError(missing.source.info.id, missing.message ?? missing.state);
    return undefined;
  }
  return {
    kind: 'tour',
    id,
    name: `${minutes}-minute ${roundTrip ? 'round trip' : 'walk'}`,
    start,
    end,
    roundTrip,
    pace,
    stopMinutes,
    stops: stops.map(({ id: artwork, others }) => ({ artwork, others })),
    paths,
    ordered: true,
    retrievedAt: services.clock.now(),
    extensions: [],
    links: [],
    attributes: [],
    warnings: [],
  };
}

/** With no router, or no answer from it, the walk has no paths and its legs are straight. */
async function walkAmong(
  works: readonly WalkCandidate[],
  id: string,
  plan: WalkPlan,
  { services: { planner, router }, budget }: RequestContext,
): Promise<StreetWalk> {
  if (works.length === 0) return { stops: [], paths: [] };
  const draft = await planner.draft(works, plan);
  const straight = { stops: draft.stops, paths: [] };
  if (!router || draft.stops.length === 0) return straight;
  const onStreets = planOnStreets(draft, plan, { planner, router, quota: budget.routes });
  return (await budget.optional(ROUTING, id, onStreets)) ?? straight;
}
