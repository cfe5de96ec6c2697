import { Field, Int, ObjectType } from 'type-graphql';

@ObjectType({
  simpleResolvers: true,
  description: 'When something was made. Years before Christ are negative.',
})
export class YearSpan {
  @Field(() => String, { description: "The date in the source's words, for display." })
  text!: string;

  @Field(() => Int, {
    nullable: true,
    description: 'The first year. Null where the text gives no certain one.',
  })
  from?: number;

  @Field(() => Int, {
    nullable: true,
    description: 'The last year. Null where the text gives no certain one.',
  })
  to?: number;

  @Field(() => Boolean, { description: 'True for a guess, a decade or a century.' })
  approximate!: boolean;
}
