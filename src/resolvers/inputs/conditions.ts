import { Field, InputType, Int } from 'type-graphql';
import { DateTimeScalar } from '../values/scalars.js';

@InputType({ description: 'Years, both ends included. Years before Christ are negative.' })
export class YearRangeInput {
  @Field(() => Int, { nullable: true, description: 'The first year. Leave it out for no lower end.' })
  from?: number;

  @Field(() => Int, { nullable: true, description: 'The last year. Leave it out for no upper end.' })
  to?: number;
}

@InputType({ description: 'A span of time, both ends included.' })
export class TimeRangeInput {
  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'The first instant. Leave it out for no lower end.',
  })
  from?: Date;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'The last instant. Leave it out for no upper end.',
  })
  to?: Date;
}

@InputType({
  description:
    'One of the records has an attribute of this name, whose value fits `values` and `contains` where they are given.',
})
export class AttributeConditionInput {
  @Field(() => String, { description: 'The exact name, as in `SourceRecord.attributes`.' })
  name!: string;

  @Field(() => [String], { nullable: true, description: 'The value is one of these, in any letter case.' })
  values?: string[];

  @Field(() => String, {
    nullable: true,
    description: 'The value holds each of these words or parts of words, ignoring case and accents.',
  })
  contains?: string;

  @Field(() => Boolean, { nullable: true, description: 'If true, no record may have such an attribute.' })
  not?: boolean;
}
