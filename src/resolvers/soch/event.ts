import { Field, ObjectType } from 'type-graphql';
import { Point } from '../values/location.js';

@ObjectType({
  description: 'Something that happened to an item, with its time, place and actor. SOCH calls it a context.',
})
export class SochEvent {
  @Field(() => String, { nullable: true, description: 'The broad kind, such as create.' })
  superType?: string;

  @Field(() => String, { nullable: true, description: 'The exact kind, such as produce.' })
  type?: string;

  @Field(() => String, { nullable: true, description: "The provider's word for the kind." })
  label?: string;

  @Field(() => String, { nullable: true, description: 'The name of a historical event.' })
  eventName?: string;

  @Field(() => String, { nullable: true, description: 'When it began, mostly a year or an ISO date.' })
  fromTime?: string;

  @Field(() => String, { nullable: true, description: 'When it ended, mostly a year or an ISO date.' })
  toTime?: string;

  @Field(() => String, { nullable: true, description: 'The period in which it began.' })
  fromPeriod?: string;

  @Field(() => String, { nullable: true, description: 'The period in which it ended.' })
  toPeriod?: string;

  @Field(() => String, { nullable: true, description: 'The person or organization that acted.' })
  name?: string;

  @Field(() => String, { nullable: true, description: 'Their title or role.' })
  title?: string;

  @Field(() => String, { nullable: true, description: 'The organization that they belong to.' })
  organization?: string;

  @Field(() => String, { nullable: true, description: 'The name of the place.' })
  placeName?: string;

  @Field(() => String, { nullable: true, description: 'The name of the country.' })
  country?: string;

  @Field(() => String, { nullable: true, description: 'The code of the country.' })
  countryCode?: string;

  @Field(() => String, { nullable: true, description: 'The name of the county (län).' })
  county?: string;

  @Field(() => String, { nullable: true, description: 'The code of the county.' })
  countyCode?: string;

  @Field(() => String, { nullable: true, description: 'The name of the municipality.' })
  municipality?: string;

  @Field(() => String, { nullable: true, description: 'The code of the municipality.' })
  municipalityCode?: string;

  @Field(() => String, { nullable: true, description: 'The name of the province (landskap).' })
  province?: string;

  @Field(() => String, { nullable: true, description: 'The name of the parish (socken).' })
  parish?: string;

  @Field(() => Point, { nullable: true, description: 'The centre of the place.' })
  point?: Point;
}
