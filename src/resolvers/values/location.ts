import { Arg, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import { distance } from '../../model/geometry.js';
import type * as model from '../../model/values.js';
import { checkPoint } from '../inputs/checks.js';
import { PointInput } from '../inputs/geometry.js';

@ObjectType({ simpleResolvers: true, description: 'A position in WGS84 degrees.' })
export class Point {
  @Field(() => Float, { description: 'Degrees north.' })
  latitude!: number;

  @Field(() => Float, { description: 'Degrees east.' })
  longitude!: number;
}

@ObjectType({ simpleResolvers: true, description: 'A box in WGS84 degrees.' })
export class BoundingBox {
  @Field(() => Float, { description: 'The lowest latitude.' })
  south!: number;

  @Field(() => Float, { description: 'The lowest longitude.' })
  west!: number;

  @Field(() => Float, { description: 'The highest latitude.' })
  north!: number;

  @Field(() => Float, { description: 'The highest longitude.' })
  east!: number;
}

@ObjectType({ simpleResolvers: true, description: 'Where something stands, or last stood.' })
export class Location {
  @Field(() => Point, { nullable: true, description: 'Null where no source gives usable coordinates.' })
  point?: Point;

  @Field(() => String, {
    nullable: true,
    description: "A street address or directions, in the source's words.",
  })
  address?: string;

  @Field(() => String, { nullable: true, description: 'The part of town.' })
  district?: string;

  @Field(() => String, { nullable: true, description: 'The name of the city or municipality.' })
  municipality?: string;

  @Field(() => String, { nullable: true, description: 'The name of the state or county.' })
  region?: string;

  @Field(() => String, {
    nullable: true,
    description:
      'The ISO 3166-1 alpha-2 code, such as SE. Where no source states one, it is that of the point.',
  })
  country?: string;
}

@Resolver(() => Location)
export class LocationResolver {
  @FieldResolver(() => Float, {
    nullable: true,
    description: 'Great-circle metres from a position. Null with no point.',
  })
  distance(
    @Root() { point }: model.Location,
    @Arg('from', () => PointInput, { description: 'The position to measure from.' }) from: PointInput,
  ): number | undefined {
    checkPoint('from', from);
    return point && distance(from, point);
  }
}
