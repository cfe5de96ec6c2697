import { assertInputType, coerceInputValue, GraphQLError } from 'graphql';
import { z } from 'zod';
import type { ArtworkFilter } from '../catalog/query/filters.js';
import type { Reading } from '../catalog/reading.js';
import type { Route } from '../catalog/route.js';
import { decodeWalkId, encodeWalkId, MAX_WALK_ID_LENGTH } from '../catalog/walk/id.js';
import {
  chooseStops,
  MAX_WALK_MINUTES,
  MIN_WALK_MINUTES,
  reachOf,
  type WalkPlan,
} from '../catalog/walk/plan.js';
import { InputError, SourceUnavailableError } from '../model/errors.js';
import type { TourRecord } from '../model/records.js';
import type { Context } from './context.js';
import { checkBetween, checkPoint } from './inputs/checks.js';
import type { ArtworkFilterInput } from './inputs/filters.js';
import { readFilter } from './inputs/read-filter.js';
import { schema } from './schema.js';

const MAX_WALKS_PER_REQUEST = 10;

const walksByRequest = new WeakMap<Reading, Map<string, Promise<Route | undefined>>>();

/** Bad arguments throw at once; only the planning itself can reject. */
export function planWalk(
  plan: WalkPlan,
  input: ArtworkFilterInput | null | undefined,
  context: Pick<Context, 'reading'>,
): Promise<Route | undefined> {
  checkPoint('start', plan.start);
  checkBetween('minutes', plan.minutes, MIN_WALK_MINUTES, MAX_WALK_MINUTES);
  const filter = readFilter(input, context);
  const id = encodeWalkId({ ...plan, filter: input });
  if (id.length > MAX_WALK_ID_LENGTH) {
    throw new InputError(
      'filter',
      `is too long: the walk's id may hold ${MAX_WALK_ID_LENGTH} characters, but would hold ${id.length}`,
    );
  }

  const walks = walksByRequest.get(context.reading) ?? new Map<string, Promise<Route | undefined>>();
  if (!walks.has(id) && walks.size >= MAX_WALKS_PER_REQUEST) {
    const extensions = { code: 'BAD_USER_INPUT' };
    return Promise.reject(
      new GraphQLError(`One request may plan at most ${MAX_WALKS_PER_REQUEST} walks.`, { extensions }),
    );
  }
  const walk = walks.get(id) ?? routeFor(id, plan, filter, context.reading);
  walksByRequest.set(context.reading, walks.set(id, walk));
  return walk;
}

/** Plans the walk again. An id that holds arguments which `planWalk` refuses is an unknown id. */
export async function findWalk(
  id: string,
  context: Pick<Context, 'reading'>,
): Promise<TourRecord | undefined> {
  const request = decodeWalkId(id);
  if (!request) return undefined;
  let walk;
  try {
    const coerced = coerceInputValue(request.filter, assertInputType(schema().getType('ArtworkFilter')));
    // The schema has checked its shape, just as it does for the argument.
    walk = planWalk(request, z.custom<ArtworkFilterInput>().parse(coerced), context);
  } catch (error) {
    if (error instanceof InputError || error instanceof GraphQLError) return undefined;
    throw error;
  }
  return walk;
}

async function routeFor(
  id: string,
  plan: WalkPlan,
  filter: ArtworkFilter,
  reading: Reading,
): Promise<Route | undefined> {
  const { start, minutes, roundTrip } = plan;
  const reach = { ...start, radius: reachOf(plan) };
  const near = filter.near && filter.near.radius < reach.radius ? filter.near : reach;
  const { catalog, reports } = await reading.view({ ...filter, near }, 'art');
  const works = chooseStops(catalog.artworks({ near, ...filter }, 'DISTANCE').all(), plan);

  if (works.length === 0) {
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
    roundTrip,
    stops: works.map((work) => ({ artwork: work.id })),
    ordered: true,
    retrievedAt: Math.min(...works.map(({ retrievedAt }) => retrievedAt)),
    extensions: [],
    links: [],
    attributes: [],
    warnings: [],
  };
}
