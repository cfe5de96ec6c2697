import { Arg, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { type Cluster as ClusterValue, MAX_CLUSTERS, MAX_ZOOM } from '../store/clusters.js';
import { normalizeBox, overlaps } from '../model/geometry.js';
import type { ArtworkRecord } from '../model/records.js';
import type { BoundingBox as Box } from '../model/values.js';
import { Artwork } from './artwork.js';
import type { RequestContext } from './context.js';
import { checkBetween, checkBoundingBox } from './inputs/checks.js';
import { ArtworkFilterInput } from './inputs/filters.js';
import { BoundingBoxInput } from './inputs/geometry.js';
import { readFilter } from './inputs/read-filter.js';
import { BoundingBox, Point } from './values/location.js';

@ObjectType({ description: 'Works that share one marker on a map.' })
class Cluster {
  @Field(() => Point, { description: 'The mean position of its works.' })
  point!: Point;

  @Field(() => Int, { description: 'How many works it holds.' })
  count!: number;

  @Field(() => BoundingBox, { description: 'The box around its works.' })
  bounds!: BoundingBox;

  @Field(() => Artwork, { nullable: true, description: 'The work, where `count` is 1. Otherwise null.' })
  artwork?: ArtworkRecord;
}

@Resolver()
export class ClusterResolver {
  @Query(() => [Cluster], {
    description: `The works in a box, grouped into markers about 64 pixels apart. Each work is in exactly one. There are at most ${MAX_CLUSTERS}: beyond that they grow larger.`,
  })
  async clusters(
    @Arg('bbox', () => BoundingBoxInput, { description: 'What the map shows.' }) bbox: BoundingBoxInput,
    @Arg('zoom', () => Int, { description: `From 0, where the world is 256 pixels wide, to ${MAX_ZOOM}.` })
    zoom: number,
    @Arg('filter', () => ArtworkFilterInput, {
      nullable: true,
      description: 'Which works to count. By default, all.',
    })
    input: ArtworkFilterInput | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<ClusterValue[]> {
    checkBoundingBox('bbox', bbox);
    checkBetween('zoom', zoom, 0, MAX_ZOOM);
    const filter = readFilter(input, context);
    const view = normalizeBox(bbox);
    const own = filter.bbox ?? view;
    if (!overlaps(view, own)) return [];

    await context.sources.fetch({ ...filter, bbox: narrowed(view, own) }, 'art');
    const clusters = await context.loaders.query((queries) => queries.clusters(filter, view, zoom));
    context.budget.addEntities(clusters.length);
    return clusters;
  }
}

/** A part of `box` that holds all it shares with `other`. Across the antimeridian they may share two pieces. */
function narrowed(box: Box, other: Box): Box {
  const isPlain = box.west <= box.east && other.west <= other.east;
  return {
    south: Math.max(box.south, other.south),
    north: Math.min(box.north, other.north),
    west: isPlain ? Math.max(box.west, other.west) : box.west,
    east: isPlain ? Math.min(box.east, other.east) : box.east,
  };
}
