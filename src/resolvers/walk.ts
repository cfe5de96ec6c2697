import { Arg, Ctx, Float, Int, Query, Resolver } from 'type-graphql';
import { DEFAULT_PACE, DEFAULT_STOP_MINUTES, type Route } from '../walks/route.js';
import { LIMITS } from '../walks/plan.js';
import type { RequestContext } from './context.js';
import { planWalk } from './find-walk.js';
import { ArtworkFilterInput } from './inputs/filters.js';
import { PointInput } from './inputs/geometry.js';
import { Tour } from './tour.js';

function range(argument: keyof typeof LIMITS): string {
  return `from ${LIMITS[argument].join(' to ')}`;
}

@Resolver()
export class WalkResolver {
  @Query(() => Tour, {
    nullable: true,
    description:
      'A walk that fits the time, past prominent and varied works, leaving out those that are removed or known to be indoors. Its legs follow streets if the gateway has a router. Null when no work is within reach; with a SOURCE_UNAVAILABLE error if a source that might have one is missing.',
  })
  planWalk(
    @Arg('start', () => PointInput, { description: 'Where the walk begins.' }) start: PointInput,
    @Arg('minutes', () => Int, {
      defaultValue: 60,
      description: `The most that \`Tour.minutes\` may be, ${range('minutes')}.`,
    })
    minutes: number,
    @Arg('roundTrip', () => Boolean, {
      defaultValue: true,
      description: 'Whether to return to the start. It has no effect where `end` is given.',
    })
    roundTrip: boolean,
    @Arg('filter', () => ArtworkFilterInput, {
      nullable: true,
      description: 'Which works to choose among. By default, all.',
    })
    input: ArtworkFilterInput | null | undefined,
    @Arg('end', () => PointInput, {
      nullable: true,
      description: 'Where the walk ends, in place of its start or its last stop. It must be within reach.',
    })
    end: PointInput | null | undefined,
    @Arg('pace', () => Float, {
      nullable: true,
      description: `Kilometres an hour, ${range('pace')}. By default, ${DEFAULT_PACE}.`,
    })
    pace: number | null | undefined,
    @Arg('stopMinutes', () => Float, {
      nullable: true,
      description: `The time at each stop, ${range('stopMinutes')}. By default, ${DEFAULT_STOP_MINUTES}.`,
    })
    stopMinutes: number | null | undefined,
    @Arg('maxStops', () => Int, {
      nullable: true,
      description: `The most stops, ${range('maxStops')}. By default, as many as leave three minutes of walking for each: 12 in an hour.`,
    })
    maxStops: number | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<Route | undefined> {
    const options = {
      end: end ?? undefined,
      pace: pace ?? undefined,
      stopMinutes: stopMinutes ?? undefined,
      maxStops: maxStops ?? undefined,
    };
    return planWalk({ start, minutes, roundTrip, ...options }, input, context);
  }
}
