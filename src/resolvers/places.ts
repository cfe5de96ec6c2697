import { Arg, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { searchTowns } from '../places/find-towns.js';
import { GAZETTEER_ATTRIBUTION } from '../places/gazetteer.js';
import type { Town } from '../places/towns.js';
import { checkPageSize, checkPoint, MAX_PAGE_SIZE, MAX_TEXT_LENGTH } from './inputs/checks.js';
import { PointInput } from './inputs/geometry.js';
import { readText } from './inputs/read-filter.js';
import { BoundingBox, Point } from './values/location.js';

@ObjectType({ simpleResolvers: true, description: 'A town, or a part of a city, of 5,000 people or more.' })
class Place {
  @Field(() => String, { description: 'Its main name in GeoNames, which may not be the name that matched.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'The name of the state, province or county.' })
  region?: string;

  @Field(() => String, { description: 'The ISO 3166-1 alpha-2 code, such as SE.' })
  country!: string;

  @Field(() => Point, { description: 'Its centre.' })
  point!: Point;

  @Field(() => BoundingBox, { description: 'A box to show it in, estimated from its size.' })
  bounds!: BoundingBox;

  @Field(() => String, { description: 'The credit to show with it, which its licence requires.' })
  attribution!: string;
}

@Resolver()
export class PlaceResolver {
  @Query(() => [Place], {
    description:
      'Towns, by any of their names or the start of one. The largest comes first, unless `near` is given. A town counts as larger where the text is a whole name or starts its main name, so "Lund" gives Lund before London (Lundúnir). No upstream is asked.',
  })
  places(
    @Arg('text', () => String, {
      description: `What has been typed so far, in at most ${MAX_TEXT_LENGTH} characters. Case and accents are ignored. A region or a country after a comma narrows it, as in "Paris, US".`,
    })
    input: string,
    @Arg('first', () => Int, {
      defaultValue: 5,
      description: `How many at most, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Arg('near', () => PointInput, {
      nullable: true,
      description: 'Puts the nearest to this position first.',
    })
    near: PointInput | null | undefined,
  ): (Town & { attribution: string })[] {
    checkPageSize(first);
    if (near) checkPoint('near', near);
    const { text = '' } = readText(input);
    return searchTowns(text, first, near ?? undefined).map((town) => ({
      ...town,
      attribution: GAZETTEER_ATTRIBUTION,
    }));
  }
}
