import { Field, Float, InputType } from 'type-graphql';

@InputType({ description: 'A position in WGS84 degrees.' })
export class PointInput {
  @Field(() => Float, { description: 'Degrees north, from -90 to 90.' })
  latitude!: number;

  @Field(() => Float, { description: 'Degrees east, from -180 to 180.' })
  longitude!: number;
}

@InputType({ description: 'A circle on the ground.' })
export class NearInput extends PointInput {
  @Field(() => Float, { defaultValue: 1000, description: 'Great-circle metres from the centre.' })
  radius!: number;
}

@InputType({
  description:
    'A box in WGS84 degrees, edges included. With `west` above `east` it crosses the antimeridian. Longitudes wrap around the world and latitudes stop at the poles, so the bounds of a map can be passed as they are.',
})
export class BoundingBoxInput {
  @Field(() => Float, { description: 'The lowest latitude.' })
  south!: number;

  @Field(() => Float, { description: 'The longitude of the left edge.' })
  west!: number;

  @Field(() => Float, { description: 'The highest latitude.' })
  north!: number;

  @Field(() => Float, { description: 'The longitude of the right edge.' })
  east!: number;
}
