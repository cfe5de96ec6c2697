import { Arg, Ctx, Int, Query, Resolver } from 'type-graphql';
import type { Route } from '../walks/route.js';
import { MAX_WALK_MINUTES, MIN_WALK_MINUTES } from '../walks/plan.js';
import type { RequestContext } from './context.js';
import { planWalk } from './find-walk.js';
import { ArtworkFilterInput } from './inputs/filters.js';
import { PointInput } from './inputs/geometry.js';
import { Tour } from './tour.js';

@Resolver()
export class WalkResolver {
  @Query(() => Tour, {
    nullable: true,
    description:
      'A walk past as many works as fit the time, leaving out those that are removed or known to be indoors. Its legs are straight lines, not streets. Null when no work is within reach; with a SOURCE_UNAVAILABLE error if a source that might have one is missing.',
  })
  planWalk(
    @Arg('start', () => PointInput, { description: 'Where the walk begins.' }) start: PointInput,
    @Arg('minutes', () => Int, {
      defaultValue: 60,
      description: `The most that \`Tour.minutes\` may be, from ${MIN_WALK_MINUTES} to ${MAX_WALK_MINUTES}.`,
    })
    minutes: number,
    @Arg('roundTrip', () => Boolean, { defaultValue: true, description: 'Whether to return to the start.' })
    roundTrip: boolean,
    @Arg('filter', () => ArtworkFilterInput, {
      nullable: true,
      description: 'Which works to choose among. By default, all.',
    })
    input: ArtworkFilterInput | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<Route | undefined> {
    return planWalk({ start, minutes, roundTrip }, input, context);
  }
}
